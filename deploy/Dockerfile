# Build from the repository's root: docker build -f deploy/Dockerfile -t watchboard .

FROM python:3.11-slim-bookworm AS build
COPY . /source
RUN python -m venv /opt/watchboard \
    && /opt/watchboard/bin/pip install --no-cache-dir -r /source/requirements.txt /source

FROM python:3.11-slim-bookworm
RUN apt-get update \
    && apt-get install -y --no-install-recommends gdal-bin postgresql-client \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --system --create-home --home-dir /var/lib/watchboard watchboard
COPY --from=build /opt/watchboard /opt/watchboard
ENV PATH=/opt/watchboard/bin:$PATH WATCHBOARD_DATA_DIR=/var/lib/watchboard MALLOC_ARENA_MAX=2
USER watchboard
VOLUME /var/lib/watchboard
EXPOSE 8000
ENTRYPOINT ["watchboard"]
CMD ["web", "--host", "0.0.0.0"]
