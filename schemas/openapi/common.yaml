# What the descriptions beside this file share. Their paths are relative to the
# SCIM base URL, and the shapes of their bodies are in ../json.
openapi: 3.0.3
info: {title: Shared parts, version: '1'}
paths: {}
components:
  parameters:
    id: {name: id, in: path, required: true, schema: {type: string}}
    filter: {name: filter, in: query, schema: {type: string}}
    startIndex: {name: startIndex, in: query, schema: {type: integer}}
    count: {name: count, in: query, schema: {type: integer}}
    cursor: {name: cursor, in: query, allowEmptyValue: true, schema: {type: string}}
    sortBy: {name: sortBy, in: query, schema: {type: string}}
    sortOrder: {name: sortOrder, in: query, schema: {type: string, pattern: '(?i)^(ascending|descending)$'}}
    attributes: {name: attributes, in: query, schema: {type: string}}
    excludedAttributes: {name: excludedAttributes, in: query, schema: {type: string}}
  requestBodies:
    json:
      required: true
      content: &json
        application/scim+json: {}
        application/json: {}
  responses:
    body: {description: A resource or a message, content: *json}
    error: {description: An error, content: *json}
    empty: {description: No body}
