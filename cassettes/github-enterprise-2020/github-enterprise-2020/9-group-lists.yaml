---
version: 1
interactions:
- request:
    body: '{"displayName":"octo-org","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.paging.groups
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"120eec67-63ac-4c69-8ac1-84e970c0f0a0","members":[],"meta":{"created":"2026-01-01T00:02:22.000Z","lastModified":"2026-01-01T00:02:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/120eec67-63ac-4c69-8ac1-84e970c0f0a0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/120eec67-63ac-4c69-8ac1-84e970c0f0a0
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"octo-docs-org","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.paging.groups
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"octo-docs-org","externalId":null,"id":"1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","members":[],"meta":{"created":"2026-01-01T00:02:23.000Z","lastModified":"2026-01-01T00:02:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/1fe0de40-6fc6-44bc-b67a-27a53d0df8f4
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.paging.groups
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups?count=2
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"octo-org","externalId":null,"id":"120eec67-63ac-4c69-8ac1-84e970c0f0a0","members":[],"meta":{"created":"2026-01-01T00:02:22.000Z","lastModified":"2026-01-01T00:02:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/120eec67-63ac-4c69-8ac1-84e970c0f0a0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"octo-docs-org","externalId":null,"id":"1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","members":[],"meta":{"created":"2026-01-01T00:02:23.000Z","lastModified":"2026-01-01T00:02:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":2,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.paging.groups
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups?startIndex=2&count=1
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"octo-docs-org","externalId":null,"id":"1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","members":[],"meta":{"created":"2026-01-01T00:02:23.000Z","lastModified":"2026-01-01T00:02:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":2,"totalResults":2}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
