from agencies.models.people import Role
from agencies.rights import DISPATCH_STAFF, RADIO_STAFF, Right

READ_SCRIPTS = Right("read_scripts", "read radio scripts", *DISPATCH_STAFF)
WORK_RADIO = Right("work_radio", "work the radio desk", *RADIO_STAFF)
RAISE_EMERGENCY = Right("raise_emergency", "raise an emergency", *DISPATCH_STAFF, Role.OFFICER)
# Any console can stop the noise: waiting for the right person would leave it sounding.
ACKNOWLEDGE_EMERGENCY = Right("acknowledge_emergency", "acknowledge an emergency", *DISPATCH_STAFF)
