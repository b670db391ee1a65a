"""Turn an exchange's API description into a typed Python SDK.

The public interface is the ``venuekit`` command and :mod:`venuekit.mock`.
"""
