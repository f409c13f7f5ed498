---
version: 1
interactions:
- request:
    body: '{"displayName":"sp5mcwxzj3bzc everyone in the northern region who may approve
      travel, purchases and leave for others","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.long-group-name
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a43f4035-3154-45c9-abac-32f74b8887a4","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.328Z","lastModified":"2026-12-24T20:43:32.328Z","location":"http://127.0.0.1:37625/scim/v2/Groups/a43f4035-3154-45c9-abac-32f74b8887a4"},"displayName":"sp5mcwxzj3bzc
      everyone in the northern region who may approve travel, purchases and leave
      for others"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.long-group-name
    url: http://127.0.0.1:37625/scim/v2/Groups/a43f4035-3154-45c9-abac-32f74b8887a4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a43f4035-3154-45c9-abac-32f74b8887a4","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.328Z","lastModified":"2026-12-24T20:43:32.328Z","location":"http://127.0.0.1:37625/scim/v2/Groups/a43f4035-3154-45c9-abac-32f74b8887a4"},"displayName":"sp5mcwxzj3bzc
      everyone in the northern region who may approve travel, purchases and leave
      for others"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
