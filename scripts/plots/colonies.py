"""docs/pushing.md: the pictures of two examples."""

from plots.publish import draw_picture, new_figure, save_figure
from plots.simulate import ROOT, rendered


def main() -> None:
    figure = new_figure(4.0)
    axes = figure.subplot_mosaic("ab;ac", height_ratios=[2.2, 1])
    [sectors] = rendered(ROOT / "examples/sectors.bio", {}, "--colour founder --view top", sample=24)
    draw_picture(axes["a"], sectors, "a. Sectors, by founder")
    looks = (
        "--colour z --size 1600x800",
        "--colour z --view side --slice y=0 --size 1600x360 --hide legend,time",
    )
    whole, cut = rendered(ROOT / "examples/buckling.bio", {}, *looks, sample=6)
    draw_picture(axes["b"], whole, "b. Buckling, by height")
    draw_picture(axes["c"], cut, "c. A slice through it")
    save_figure(figure, "colonies")


if __name__ == "__main__":
    main()
