#!/usr/bin/env python3
"""An agent that aims at the nearest pig. It needs only the standard library.

    topple-cli serve LEVEL... --dev &
    python3 agent.py [PORT]
"""

import json
import math
import socket
import struct
import sys
import time

CONFIGURE, STATE, SHOOT, LOAD_NEXT, TRUTH, SCORE, READY = 1, 12, 31, 53, 62, 65, 68
PLAYING, WON, OVER = 5, 6, 13
ANNOUNCEMENTS = (8, 9, 10, 11)  # A new trial, or a new set of levels.
PIG_COLOUR = 125

# The game's figures, in its own units.
SLINGSHOT_HEIGHT = 2.055
POUCH = (0.335, 0.25)  # Right of and below the slingshot's top left corner.
SPEED, GRAVITY = 10, 0.48 * 9.81


def connect(port):
    """Waits up to ten seconds, as the server may still be starting."""
    for _ in range(100):
        try:
            return socket.create_connection(("127.0.0.1", port))
        except ConnectionRefusedError:
            time.sleep(0.1)
    raise ConnectionError(f"nothing listens on port {port}")


class Game:
    """One connection. A request is an id and a body, and all numbers are big-endian."""

    def __init__(self, port):
        self.socket = connect(port)
        self.replies = self.socket.makefile("rb")

    def read(self, size):
        data = self.replies.read(size)
        if len(data) < size:
            raise ConnectionError("the server has closed the connection")
        return data

    def ask(self, message, reply="B", body="", *values):
        """Returns the first value of the reply."""
        self.socket.sendall(struct.pack(">B" + body, message, *values))
        return struct.unpack(">" + reply, self.read(struct.calcsize(">" + reply)))[0]

    def features(self):
        text = self.read(self.ask(TRUTH, "i"))[:-5]  # The last five bytes are padding.
        return json.loads(text)[0]["features"]


def box_of(feature):
    """Left, top, right and bottom, in pixels with y down."""
    xs, ys = zip(*feature["geometry"]["coordinates"][0])
    return min(xs), min(ys), max(xs), max(ys)


def is_pig(feature):
    return any(entry["color"] == PIG_COLOUR for entry in feature["properties"]["colormap"])


def angle_to(x, y, is_high):
    """For a flight from the pulled bird through a point, given from the pouch with y up."""
    angle = math.pi / 4
    for _ in range(4):  # Where the bird starts depends on the angle.
        dx, dy = x + math.cos(angle), y + math.sin(angle)
        room = SPEED**4 - GRAVITY * (GRAVITY * dx**2 + 2 * dy * SPEED**2)
        spread = math.sqrt(max(room, 0))
        angle = math.atan2(SPEED**2 + (spread if is_high else -spread), GRAVITY * dx)
    return angle


def release_for(features, is_high):
    """The pixel at which to let go."""
    slingshot = next(f for f in features if f["properties"]["label"] == "Slingshot")
    left, top, _, bottom = box_of(slingshot)
    scale = (bottom - top) / SLINGSHOT_HEIGHT
    pouch_x, pouch_y = left + POUCH[0] * scale, top + POUCH[1] * scale
    angle = math.pi / 4  # For when no pig is on the screen.
    if pigs := [box_of(f) for f in features if is_pig(f)]:
        left, top, right, bottom = min(pigs)
        angle = angle_to(((left + right) / 2 - pouch_x) / scale,
                         (pouch_y - (top + bottom) / 2) / scale, is_high)
    # Any long pull is at full power, and a longer one gives a finer angle.
    return round(pouch_x - 1000 * math.cos(angle)), round(pouch_y + 1000 * math.sin(angle))


def play(game, level):
    shots = 0
    while (state := game.ask(STATE)) == PLAYING:
        x, y = release_for(game.features(), is_high=shots % 2 == 1)
        game.ask(SHOOT, "B", "iiii", x, y, 0, 0)  # The last is the tap, in milliseconds.
        shots += 1
    print(f"level {level}: {'won' if state == WON else 'lost'}, score {game.ask(SCORE, 'i')}")


def main():
    game = Game(int(sys.argv[1]) if len(sys.argv) > 1 else 2004)
    game.ask(CONFIGURE, "3B", "iB", 1, 1)  # Team 1, training.
    while (state := game.ask(STATE)) != OVER:
        if state in ANNOUNCEMENTS:
            game.ask(READY, "4i3B")
        elif level := game.ask(LOAD_NEXT, "i"):
            play(game, level)


if __name__ == "__main__":
    try:
        main()
    except ConnectionError as error:
        sys.exit(f"agent.py: {error}. Is `topple-cli serve` running?")
