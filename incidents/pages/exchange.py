"""A partner center's way in. It has no login: the signature on each message is its credential."""

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from agencies.problems import Forbidden
from incidents.models.connections import Partner
from incidents.outbound.partners import take_message
from incidents.outbound.signing import is_signed


@extend_schema(exclude=True)
class PartnerInbox(APIView):
    authentication_classes = ()
    permission_classes = ()
    throttle_classes = ()
    metadata_class = None

    def post(self, request: Request, slug: str, code: str) -> Response:
        partners = Partner.objects.filter(center__slug=slug, code__iexact=code, neighbor="")
        partner = partners.filter(enabled=True).select_related("center").first()
        if partner is None or not is_signed(partner.secret, request.headers, request.body):
            raise Forbidden(
                "The signature is not a partner's. Check the address, the secret and both clocks."
            )
        take_message(partner, request.data)
        return Response(status=204)


urlpatterns = [
    path("exchange/v1/<slug:slug>/<slug:code>", PartnerInbox.as_view(), name="partner-inbox")
]
