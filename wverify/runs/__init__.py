"""Any job's work units on a process pool or a Dask cluster, and checkpoints that outlive them."""
