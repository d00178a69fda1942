"""Work units on a process pool or a Dask cluster, and the checkpoints that outlive them."""
