from django.contrib.auth.decorators import login_required
from django.urls import path
from django.views.generic import TemplateView

viewer = login_required(TemplateView.as_view(template_name="account/api_viewer.html"))

urlpatterns = [path("api/v1/docs", viewer, name="api_viewer")]
