# It lacks /Groups and a DELETE's 204, and wants a nickName that is never sent.
openapi: 3.1.0
info: {title: Ours, version: "1"}
paths:
  /Users:
    get:
      responses:
        "200": {description: A list, content: {application/scim+json: {}}}
    post:
      responses:
        "201":
          description: The user
          content:
            application/scim+json:
              schema: {type: object, required: [nickName]}
  /Users/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    delete:
      responses:
        "200": {description: Deleted}
