SwaggerUIBundle({
  url: document.body.dataset.schema,
  dom_id: "#viewer",
  docExpansion: "none",
  filter: true,
  validatorUrl: null, // By default it would send the schema's address to another host.
  requestInterceptor(request) {
    request.headers["X-CSRFToken"] = document.body.dataset.csrf;
    return request;
  },
});
