from cadproject.rooms import load_room

load_room(__name__)
