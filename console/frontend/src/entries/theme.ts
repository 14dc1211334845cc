// Loaded in <head>, so that a page never flashes the other theme in a dim room.
import "../client/theme";
