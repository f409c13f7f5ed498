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
      {"displayName":"octo-org","externalId":null,"id":"55e8e195-d41b-4549-8fd9-9c081529f152","members":[],"meta":{"created":"2026-01-01T00:02:48.000Z","lastModified":"2026-01-01T00:02:48.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/55e8e195-d41b-4549-8fd9-9c081529f152","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/55e8e195-d41b-4549-8fd9-9c081529f152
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
      {"displayName":"octo-docs-org","externalId":null,"id":"a120fc7c-08ce-49bd-b894-fa7e169dcc71","members":[],"meta":{"created":"2026-01-01T00:02:49.000Z","lastModified":"2026-01-01T00:02:49.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a120fc7c-08ce-49bd-b894-fa7e169dcc71","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/a120fc7c-08ce-49bd-b894-fa7e169dcc71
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
      {"Resources":[{"displayName":"octo-org","externalId":null,"id":"55e8e195-d41b-4549-8fd9-9c081529f152","members":[],"meta":{"created":"2026-01-01T00:02:48.000Z","lastModified":"2026-01-01T00:02:48.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/55e8e195-d41b-4549-8fd9-9c081529f152","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"octo-docs-org","externalId":null,"id":"a120fc7c-08ce-49bd-b894-fa7e169dcc71","members":[],"meta":{"created":"2026-01-01T00:02:49.000Z","lastModified":"2026-01-01T00:02:49.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a120fc7c-08ce-49bd-b894-fa7e169dcc71","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":2,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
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
      {"Resources":[{"displayName":"octo-docs-org","externalId":null,"id":"a120fc7c-08ce-49bd-b894-fa7e169dcc71","members":[],"meta":{"created":"2026-01-01T00:02:49.000Z","lastModified":"2026-01-01T00:02:49.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a120fc7c-08ce-49bd-b894-fa7e169dcc71","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":2,"totalResults":2}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
