# SPDX-License-Identifier: GPL-3.0-or-later
"""The envelopes, each from its own module."""

from ._answers import Edges as Edges
from ._functions import FunctionEnvelope as FunctionEnvelope
from ._lines import LineEnvelope as LineEnvelope
from ._parabolas import ParabolaEnvelope as ParabolaEnvelope
from ._polylines import PolylineEnvelope as PolylineEnvelope
