"""The public types of every answer that is plain data, such as `Result.to_dict()`.

Each is a `TypedDict` in the module of its area: `from clausewise.answers.calculation import ResultDict`.
The HTTP service publishes the same types in its OpenAPI document, without the suffix `Dict`.
"""
