"""The command line and the HTTP service of clausewise. `create_app` is the one public name; all else is private."""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
