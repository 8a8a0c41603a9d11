"""A small Direct3D 11 backend over the line protocol, with a software rasterizer where yours would call the real API.

    viewport-cts run --exec "python3 examples/backend.py"
"""

import base64
import json
import math
import sys

SLOTS = 16


def is_valid(v):
    edges = (v["x"], v["y"], v["x"] + v["width"], v["y"] + v["height"])
    return (
        all(-32768 <= edge <= 32767 for edge in edges)
        and min(v["width"], v["height"]) >= 0
        and 0 <= v["minDepth"] <= v["maxDepth"] <= 1
    )


def snap(position, w):
    """Rounds position / w to 8 sub-pixel bits."""
    return round(position / w * 256) / 256 * w if w > 0 else position


def half_planes(vertices, v):
    """The triangle's three edges and two depth planes on the target, each as (a, b, c) with ax + by + c >= 0 inside.

    They are found before the divide by w, so there is nothing to clip.
    """
    corners = [
        (snap((x + w) * v["width"] / 2 + v["x"] * w, w), snap((w - y) * v["height"] / 2 + v["y"] * w, w), w)
        for x, y, _, w in vertices
    ]
    edges = [
        (p[1] * q[2] - p[2] * q[1], p[2] * q[0] - p[0] * q[2], p[0] * q[1] - p[1] * q[0])
        for p, q in zip(corners[1:] + corners[:1], corners[2:] + corners[:2])
    ]
    area = sum(e * c for e, c in zip(edges[0], corners[0]))
    if area == 0:
        return [(0, 0, -1)]
    edges = [tuple(e if area > 0 else -e for e in edge) for edge in edges]
    near, far = [z for _, _, z, _ in vertices], [w - z for _, _, z, w in vertices]
    return edges + [tuple(sum(d * edge[i] for d, edge in zip(ds, edges)) for i in range(3)) for ds in (near, far)]


def spans(planes, left, top, right, bottom):
    """The covered columns of each row, by the top-left rule."""
    for y in range(top, bottom):
        start, end = left, right
        for a, b, c in planes:
            rest = b * (y + 0.5) + c
            if a > 0:
                start = max(start, math.ceil(-rest / a - 0.5))
            elif a < 0:
                end = min(end, math.ceil(-rest / a - 0.5))
            elif rest < 0 or (rest == 0 and b < 0):
                end = start
        if start < end:
            yield y, start, end


def render(scene):
    width, height = scene["target"]["width"], scene["target"]["height"]
    pixels = bytearray([0, 0, 0, 255] * width * height)
    viewports, rects, scissor_enable = [], [], False

    def draw_triangle(vertices, index, color):
        slot = index if index < SLOTS else 0
        if slot >= len(viewports) or (scissor_enable and slot >= len(rects)):
            return
        v = viewports[slot]
        cuts = [(0, 0, width, height), [math.floor(e) for e in (v["x"], v["y"], v["x"] + v["width"], v["y"] + v["height"])]]
        if scissor_enable:
            cuts.append([rects[slot][edge] for edge in ("left", "top", "right", "bottom")])
        lefts, tops, rights, bottoms = zip(*cuts)
        for y, start, end in spans(half_planes(vertices, v), max(lefts), max(tops), min(rights), min(bottoms)):
            pixels[(y * width + start) * 4 : (y * width + end) * 4] = bytes(color) * (end - start)

    for command in scene["commands"]:
        op = command["op"]
        if op == "setViewports":
            if len(command["viewports"]) <= SLOTS and all(map(is_valid, command["viewports"])):
                viewports = command["viewports"]
        elif op == "setScissorRects":
            if len(command["rects"]) <= SLOTS:
                rects = command["rects"]
        elif op == "setRasterizer":
            scissor_enable = command.get("scissorEnable", False)
        elif op == "restart":
            viewports, rects, scissor_enable = [], [], False
        elif op == "clear":
            pixels[:] = bytes(command["color"]) * (width * height)
        elif op == "draw":
            vertices, indices = command["vertices"], command.get("viewportIndices")
            for first in range(0, len(vertices), 3):
                draw_triangle(vertices[first : first + 3], indices[first] if indices else 0, command["color"])

    return {"status": "rendered", "color": base64.b64encode(pixels).decode()}


print(json.dumps({"protocol": 1, "name": "python-example", "profiles": ["d3d11"], "features": []}), flush=True)
for line in sys.stdin:
    request = json.loads(line)
    print(json.dumps({"id": request["id"], **render(request["scene"])}), flush=True)
