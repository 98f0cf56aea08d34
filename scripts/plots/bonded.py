"""docs/bonds.md: the pictures of two examples."""

from plots.publish import draw_picture, new_figure, save_figure
from plots.simulate import ROOT, rendered


def main() -> None:
    figure = new_figure(4.0)
    left, right = figure.subplots(1, 2)
    [clumps] = rendered(ROOT / "examples/clumping.bio", {}, "--colour clump", sample=120)
    draw_picture(left, clumps, "a. Clumps after 2 minutes")
    [film] = rendered(ROOT / "examples/peeling.bio", {}, "--view 20,15", until=8, sample=8)
    draw_picture(right, film, "b. A film that is being peeled off")
    save_figure(figure, "bonded")


if __name__ == "__main__":
    main()
