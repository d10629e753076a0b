"""Compares our dithering with Pillow's, as docs/performance.md describes.

Usage: python3 benches/colour-error.py EPAPER, where EPAPER is the built `epaper` command.
It needs scikit-image.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from PIL import Image, ImageOps
from scipy.ndimage import gaussian_filter
from skimage import color, data

PHOTOGRAPHS = [data.astronaut, data.coffee, data.chelsea, data.rocket]
# White comes first. Each kind of glass has the first few.
PURE = [(255, 255, 255), (0, 0, 0), (255, 0, 0), (255, 255, 0), (0, 255, 0), (0, 0, 255), (255, 128, 0)]
GLASS = [
    ("Four colours", "GDEM042F52", (400, 300), 4),
    ("Spectra 6", "GDEP073E01", (800, 480), 6),
    ("ACeP", "GDEP0565D90", (600, 448), 7),
]


def on_glass(panel, picture, dither):
    with tempfile.TemporaryDirectory() as folder:
        source, glass = Path(folder, "source.png"), Path(folder, "glass.png")
        picture.convert("RGB").save(source)
        options = ["--panel", panel, "--dither", dither, "--real-inks", "--png", glass]
        subprocess.run([sys.argv[1], "picture", *options, source], check=True, stdout=subprocess.DEVNULL)
        return np.asarray(Image.open(glass)) / 255


def blurred_lab(pixels, in_linear_light):
    if in_linear_light:
        return color.xyz2lab(gaussian_filter(color.rgb2xyz(pixels), (2, 2, 0)))
    return color.rgb2lab(gaussian_filter(pixels, (2, 2, 0)))


def errors(panel, size, inks, photograph):
    original = ImageOps.fit(Image.fromarray(photograph()), size)
    palette = Image.new("P", (1, 1))
    palette.putpalette(sum(PURE[:inks], ()))
    ways = [(original, "diffusion"), (original, "ordered"), (original.quantize(palette=palette), "none")]

    def error(shown, in_linear_light):
        both = [blurred_lab(pixels, in_linear_light) for pixels in (np.asarray(original) / 255, shown)]
        return color.deltaE_cie76(*both).mean()

    return [(error(shown, False), error(shown, True)) for shown in (on_glass(panel, *way) for way in ways)]


print("| Glass | `Diffusion` | `Ordered` | Pillow |\n|---|---|---|---|")
for name, *glass in GLASS:
    means = np.mean([errors(*glass, photograph) for photograph in PHOTOGRAPHS], axis=0)
    print(f"| {name} | " + " | ".join(f"{plain:.1f} / {linear:.1f}" for plain, linear in means) + " |")
