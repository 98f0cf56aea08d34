from plots.validation import bonds, fields, flows, mixed, pushing, spatial
from plots.validation.comparison import Comparison

comparisons: list[Comparison] = [*mixed.networks(), *spatial.diffusion_and_traps(), *spatial.doi()]
mixed.convergence()
comparisons += mixed.prodrug()
pushing.main()
bonds.main()
fields.main()
flows.main()

if faults := [comparison for comparison in comparisons if comparison.is_fault]:
    raise SystemExit("\n".join(f"disagrees with the exact result: {fault.row()}" for fault in faults))
