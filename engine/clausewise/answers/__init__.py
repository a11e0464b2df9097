"""The public types of every answer that is plain data, such as `Result.to_dict()`. OpenAPI is made from them."""
