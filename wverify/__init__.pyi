"""The public API. Whatever is listed here keeps working in every later release."""

from .api.analysis import Analysis, AnalyzedClass, AnalyzedOrder, analyze
from .api.catalog import CatalogRow, catalog_classes, catalog_table
from .api.certification import (
    Certification,
    CertifiedOrder,
    InvalidRecord,
    RepeatedClass,
    certify,
    estimate_audit,
)
from .api.checking import (
    CheckedFile,
    CheckReport,
    ProofDirectoryReport,
    check,
    check_proof_directory,
)
from .api.construct.matrices import HadamardRoute, hadamard, hadamard_route, write_hadamard
from .api.construct.sequences import (
    Route,
    construct_order,
    double,
    eight,
    find_route,
    product,
    turyn,
)
from .api.conversion import convert
from .api.enumerated import Enumeration
from .api.enumeration import enumerate_order
from .api.equivalence import Equivalence, Match, canon, canonical, equivalent
from .api.estimation import Estimate, estimate_order
from .api.measures import compress, paf, psd, row_sums
from .api.proving import ProofReport, TheoremResult, prove
from .api.ranges import EnumeratedOrder, enumerate_range
from .api.reading import Record, read
from .api.reproduction import PaperClaim, ReproducedRow, Reproduction, reproduce
from .api.status import RunStatus, run_status
from .api.tabulation import tabulate
from .api.verification import Verdict, Verification, verify
from .core.errors import (
    ClaimError,
    InputError,
    LimitError,
    OutputError,
    SearchError,
    UndecidedError,
    WverifyError,
)
from .core.progress import Progress
from .core.version import __version__ as __version__

__all__ = [
    "Analysis",
    "AnalyzedClass",
    "AnalyzedOrder",
    "CatalogRow",
    "Certification",
    "CertifiedOrder",
    "CheckReport",
    "CheckedFile",
    "ClaimError",
    "EnumeratedOrder",
    "Enumeration",
    "Equivalence",
    "Estimate",
    "HadamardRoute",
    "InputError",
    "InvalidRecord",
    "LimitError",
    "Match",
    "OutputError",
    "PaperClaim",
    "Progress",
    "ProofDirectoryReport",
    "ProofReport",
    "Record",
    "RepeatedClass",
    "ReproducedRow",
    "Reproduction",
    "Route",
    "RunStatus",
    "SearchError",
    "TheoremResult",
    "UndecidedError",
    "Verdict",
    "Verification",
    "WverifyError",
    "analyze",
    "canon",
    "canonical",
    "catalog_classes",
    "catalog_table",
    "certify",
    "check",
    "check_proof_directory",
    "compress",
    "construct_order",
    "convert",
    "double",
    "eight",
    "enumerate_order",
    "enumerate_range",
    "equivalent",
    "estimate_audit",
    "estimate_order",
    "find_route",
    "hadamard",
    "hadamard_route",
    "paf",
    "product",
    "prove",
    "psd",
    "read",
    "reproduce",
    "row_sums",
    "run_status",
    "tabulate",
    "turyn",
    "verify",
    "write_hadamard",
]
