---
version: 1
interactions:
- request:
    body: '{"displayName":"sp5mcwxgp868q-ops","externalId":"sp5mcwxgp868q-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.access.groups-no-token
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxgp868q-ops","externalId":"sp5mcwxgp868q-ops-ext","id":"1c2e633f-0346-44a6-875d-f14171b9e6c2","members":[],"meta":{"created":"2026-01-01T00:00:05.000Z","lastModified":"2026-01-01T00:00:05.000Z","location":"http://localhost/api/v3/scim/v2/Groups/1c2e633f-0346-44a6-875d-f14171b9e6c2","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/1c2e633f-0346-44a6-875d-f14171b9e6c2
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - github-ghes.access.groups-no-token
    url: http://localhost/api/v3/scim/v2/Groups/1c2e633f-0346-44a6-875d-f14171b9e6c2
    method: GET
  response:
    body: |
      {"detail":"send a bearer token in the Authorization header","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"send a bearer token in the Authorization header","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
      Www-Authenticate:
      - Bearer realm="scim"
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxgp868q-dev","externalId":"sp5mcwxgp868q-dev-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - github-ghes.access.groups-no-token
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"detail":"send a bearer token in the Authorization header","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"send a bearer token in the Authorization header","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
      Www-Authenticate:
      - Bearer realm="scim"
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxgp868q-new","externalId":"sp5mcwxgp868q-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - github-ghes.access.groups-no-token
    url: http://localhost/api/v3/scim/v2/Groups/1c2e633f-0346-44a6-875d-f14171b9e6c2
    method: PUT
  response:
    body: |
      {"detail":"send a bearer token in the Authorization header","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"send a bearer token in the Authorization header","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
      Www-Authenticate:
      - Bearer realm="scim"
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxgp868q-new"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - github-ghes.access.groups-no-token
    url: http://localhost/api/v3/scim/v2/Groups/1c2e633f-0346-44a6-875d-f14171b9e6c2
    method: PATCH
  response:
    body: |
      {"detail":"send a bearer token in the Authorization header","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"send a bearer token in the Authorization header","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
      Www-Authenticate:
      - Bearer realm="scim"
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - github-ghes.access.groups-no-token
    url: http://localhost/api/v3/scim/v2/Groups/1c2e633f-0346-44a6-875d-f14171b9e6c2
    method: DELETE
  response:
    body: |
      {"detail":"send a bearer token in the Authorization header","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"send a bearer token in the Authorization header","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
      Www-Authenticate:
      - Bearer realm="scim"
    status: Unauthorized
    code: 401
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
      - github-ghes.access.groups-no-token
    url: http://localhost/api/v3/scim/v2/Groups/1c2e633f-0346-44a6-875d-f14171b9e6c2
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxgp868q-ops","externalId":"sp5mcwxgp868q-ops-ext","id":"1c2e633f-0346-44a6-875d-f14171b9e6c2","members":[],"meta":{"created":"2026-01-01T00:00:05.000Z","lastModified":"2026-01-01T00:00:05.000Z","location":"http://localhost/api/v3/scim/v2/Groups/1c2e633f-0346-44a6-875d-f14171b9e6c2","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx9bgjqx-ops","externalId":"sp5mcwx9bgjqx-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.access.groups-scope-required
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx9bgjqx-ops","externalId":"sp5mcwx9bgjqx-ops-ext","id":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db","members":[],"meta":{"created":"2026-01-01T00:00:13.000Z","lastModified":"2026-01-01T00:00:13.000Z","location":"http://localhost/api/v3/scim/v2/Groups/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/6ee4575a-e9e3-4c04-b23f-6a645d3a11db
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - unscoped-token
      X-Scimproof-Scenario:
      - github-ghes.access.groups-scope-required
    url: http://localhost/api/v3/scim/v2/Groups/6ee4575a-e9e3-4c04-b23f-6a645d3a11db
    method: GET
  response:
    body: |
      {"detail":"this token lacks the scope for SCIM","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"this token lacks the scope for SCIM","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":403}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Forbidden
    code: 403
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx9bgjqx-dev","externalId":"sp5mcwx9bgjqx-dev-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - unscoped-token
      X-Scimproof-Scenario:
      - github-ghes.access.groups-scope-required
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"detail":"this token lacks the scope for SCIM","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"this token lacks the scope for SCIM","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":403}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Forbidden
    code: 403
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx9bgjqx-new","externalId":"sp5mcwx9bgjqx-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - unscoped-token
      X-Scimproof-Scenario:
      - github-ghes.access.groups-scope-required
    url: http://localhost/api/v3/scim/v2/Groups/6ee4575a-e9e3-4c04-b23f-6a645d3a11db
    method: PUT
  response:
    body: |
      {"detail":"this token lacks the scope for SCIM","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"this token lacks the scope for SCIM","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":403}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Forbidden
    code: 403
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwx9bgjqx-new"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - unscoped-token
      X-Scimproof-Scenario:
      - github-ghes.access.groups-scope-required
    url: http://localhost/api/v3/scim/v2/Groups/6ee4575a-e9e3-4c04-b23f-6a645d3a11db
    method: PATCH
  response:
    body: |
      {"detail":"this token lacks the scope for SCIM","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"this token lacks the scope for SCIM","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":403}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Forbidden
    code: 403
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - unscoped-token
      X-Scimproof-Scenario:
      - github-ghes.access.groups-scope-required
    url: http://localhost/api/v3/scim/v2/Groups/6ee4575a-e9e3-4c04-b23f-6a645d3a11db
    method: DELETE
  response:
    body: |
      {"detail":"this token lacks the scope for SCIM","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"this token lacks the scope for SCIM","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":403}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Forbidden
    code: 403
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
      - github-ghes.access.groups-scope-required
    url: http://localhost/api/v3/scim/v2/Groups/6ee4575a-e9e3-4c04-b23f-6a645d3a11db
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx9bgjqx-ops","externalId":"sp5mcwx9bgjqx-ops-ext","id":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db","members":[],"meta":{"created":"2026-01-01T00:00:13.000Z","lastModified":"2026-01-01T00:00:13.000Z","location":"http://localhost/api/v3/scim/v2/Groups/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - github-ghes.access.groups-unlisted-with-no-token
    url: http://localhost/api/v3/scim/v2/Groups?count=1
    method: GET
  response:
    body: |
      {"detail":"send a bearer token in the Authorization header","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"send a bearer token in the Authorization header","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
      Www-Authenticate:
      - Bearer realm="scim"
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - github-ghes.access.groups-unlisted-with-wrong-token
    url: http://localhost/api/v3/scim/v2/Groups?count=1
    method: GET
  response:
    body: |
      {"detail":"the bearer token is not valid","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"the bearer token is not valid","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
      Www-Authenticate:
      - Bearer realm="scim", error="invalid_token"
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxk48g3x-ops","externalId":"sp5mcwxk48g3x-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.access.groups-wrong-token
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxk48g3x-ops","externalId":"sp5mcwxk48g3x-ops-ext","id":"bb0a5151-6249-4d4f-b80f-cbc18820811d","members":[],"meta":{"created":"2026-01-01T00:00:07.000Z","lastModified":"2026-01-01T00:00:07.000Z","location":"http://localhost/api/v3/scim/v2/Groups/bb0a5151-6249-4d4f-b80f-cbc18820811d","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/bb0a5151-6249-4d4f-b80f-cbc18820811d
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - github-ghes.access.groups-wrong-token
    url: http://localhost/api/v3/scim/v2/Groups/bb0a5151-6249-4d4f-b80f-cbc18820811d
    method: GET
  response:
    body: |
      {"detail":"the bearer token is not valid","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"the bearer token is not valid","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
      Www-Authenticate:
      - Bearer realm="scim", error="invalid_token"
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxk48g3x-dev","externalId":"sp5mcwxk48g3x-dev-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - github-ghes.access.groups-wrong-token
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"detail":"the bearer token is not valid","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"the bearer token is not valid","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
      Www-Authenticate:
      - Bearer realm="scim", error="invalid_token"
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxk48g3x-new","externalId":"sp5mcwxk48g3x-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - github-ghes.access.groups-wrong-token
    url: http://localhost/api/v3/scim/v2/Groups/bb0a5151-6249-4d4f-b80f-cbc18820811d
    method: PUT
  response:
    body: |
      {"detail":"the bearer token is not valid","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"the bearer token is not valid","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
      Www-Authenticate:
      - Bearer realm="scim", error="invalid_token"
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxk48g3x-new"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - github-ghes.access.groups-wrong-token
    url: http://localhost/api/v3/scim/v2/Groups/bb0a5151-6249-4d4f-b80f-cbc18820811d
    method: PATCH
  response:
    body: |
      {"detail":"the bearer token is not valid","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"the bearer token is not valid","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
      Www-Authenticate:
      - Bearer realm="scim", error="invalid_token"
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - github-ghes.access.groups-wrong-token
    url: http://localhost/api/v3/scim/v2/Groups/bb0a5151-6249-4d4f-b80f-cbc18820811d
    method: DELETE
  response:
    body: |
      {"detail":"the bearer token is not valid","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"the bearer token is not valid","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
      Www-Authenticate:
      - Bearer realm="scim", error="invalid_token"
    status: Unauthorized
    code: 401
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
      - github-ghes.access.groups-wrong-token
    url: http://localhost/api/v3/scim/v2/Groups/bb0a5151-6249-4d4f-b80f-cbc18820811d
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxk48g3x-ops","externalId":"sp5mcwxk48g3x-ops-ext","id":"bb0a5151-6249-4d4f-b80f-cbc18820811d","members":[],"meta":{"created":"2026-01-01T00:00:07.000Z","lastModified":"2026-01-01T00:00:07.000Z","location":"http://localhost/api/v3/scim/v2/Groups/bb0a5151-6249-4d4f-b80f-cbc18820811d","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxrzvvdc","emails":[{"primary":true,"type":"work","value":"sp5mcwxrzvvdc-ada-mail@example.com"}],"externalId":"sp5mcwxrzvvdc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrzvvdc-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.access.no-token
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxrzvvdc","emails":[{"primary":true,"type":"work","value":"sp5mcwxrzvvdc-ada-mail@example.com"}],"externalId":"sp5mcwxrzvvdc-ada-ext","id":"9d46d658-562d-4741-9399-2c2e7bf9b4c9","meta":{"created":"2026-01-01T00:00:01.000Z","lastModified":"2026-01-01T00:00:01.000Z","location":"http://localhost/api/v3/scim/v2/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrzvvdc-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - github-ghes.access.no-token
    url: http://localhost/api/v3/scim/v2/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9
    method: GET
  response:
    body: |
      {"detail":"send a bearer token in the Authorization header","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"send a bearer token in the Authorization header","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
      Www-Authenticate:
      - Bearer realm="scim"
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxrzvvdc","emails":[{"primary":true,"type":"work","value":"sp5mcwxrzvvdc-ben-mail@example.com"}],"externalId":"sp5mcwxrzvvdc-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrzvvdc-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - github-ghes.access.no-token
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"detail":"send a bearer token in the Authorization header","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"send a bearer token in the Authorization header","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
      Www-Authenticate:
      - Bearer realm="scim"
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxrzvvdc","emails":[{"primary":true,"type":"work","value":"sp5mcwxrzvvdc-ada-mail@example.com"}],"externalId":"sp5mcwxrzvvdc-ada-ext","name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrzvvdc-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - github-ghes.access.no-token
    url: http://localhost/api/v3/scim/v2/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9
    method: PUT
  response:
    body: |
      {"detail":"send a bearer token in the Authorization header","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"send a bearer token in the Authorization header","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
      Www-Authenticate:
      - Bearer realm="scim"
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"name.familyName","value":"Lovelace"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - github-ghes.access.no-token
    url: http://localhost/api/v3/scim/v2/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9
    method: PATCH
  response:
    body: |
      {"detail":"send a bearer token in the Authorization header","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"send a bearer token in the Authorization header","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
      Www-Authenticate:
      - Bearer realm="scim"
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - github-ghes.access.no-token
    url: http://localhost/api/v3/scim/v2/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9
    method: DELETE
  response:
    body: |
      {"detail":"send a bearer token in the Authorization header","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"send a bearer token in the Authorization header","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
      Www-Authenticate:
      - Bearer realm="scim"
    status: Unauthorized
    code: 401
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
      - github-ghes.access.no-token
    url: http://localhost/api/v3/scim/v2/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxrzvvdc","emails":[{"primary":true,"type":"work","value":"sp5mcwxrzvvdc-ada-mail@example.com"}],"externalId":"sp5mcwxrzvvdc-ada-ext","id":"9d46d658-562d-4741-9399-2c2e7bf9b4c9","meta":{"created":"2026-01-01T00:00:01.000Z","lastModified":"2026-01-01T00:00:01.000Z","location":"http://localhost/api/v3/scim/v2/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrzvvdc-ada@example.com"}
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - app-token
      X-Scimproof-Scenario:
      - github-ghes.access.personal-tokens-only
    url: http://localhost/api/v3/scim/v2/Users?count=1
    method: GET
  response:
    body: |
      {"detail":"this token is a GitHub App's, which Enterprise Server refuses","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"this token is a GitHub App's, which Enterprise Server refuses","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":403}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Forbidden
    code: 403
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - unscoped-token
      X-Scimproof-Scenario:
      - github-ghes.access.scope-required
    url: http://localhost/api/v3/scim/v2/Users?count=1
    method: GET
  response:
    body: |
      {"detail":"this token lacks the scope for SCIM","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"this token lacks the scope for SCIM","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":403}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Forbidden
    code: 403
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxw61q5v","emails":[{"primary":true,"type":"work","value":"sp5mcwxw61q5v-ada-mail@example.com"}],"externalId":"sp5mcwxw61q5v-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw61q5v-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - unscoped-token
      X-Scimproof-Scenario:
      - github-ghes.access.scope-required
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"detail":"this token lacks the scope for SCIM","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"this token lacks the scope for SCIM","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":403}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Forbidden
    code: 403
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
      - github-ghes.access.scope-required
    url: http://localhost/api/v3/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxw61q5v-ada%40example.com%22
    method: GET
  response:
    body: |
      {"Resources":[],"itemsPerPage":0,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":0}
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - github-ghes.access.users-unlisted-with-no-token
    url: http://localhost/api/v3/scim/v2/Users?count=1
    method: GET
  response:
    body: |
      {"detail":"send a bearer token in the Authorization header","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"send a bearer token in the Authorization header","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
      Www-Authenticate:
      - Bearer realm="scim"
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - github-ghes.access.users-unlisted-with-wrong-token
    url: http://localhost/api/v3/scim/v2/Users?count=1
    method: GET
  response:
    body: |
      {"detail":"the bearer token is not valid","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"the bearer token is not valid","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
      Www-Authenticate:
      - Bearer realm="scim", error="invalid_token"
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx61y63g","emails":[{"primary":true,"type":"work","value":"sp5mcwx61y63g-ada-mail@example.com"}],"externalId":"sp5mcwx61y63g-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx61y63g-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.access.wrong-token
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx61y63g","emails":[{"primary":true,"type":"work","value":"sp5mcwx61y63g-ada-mail@example.com"}],"externalId":"sp5mcwx61y63g-ada-ext","id":"92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","meta":{"created":"2026-01-01T00:00:03.000Z","lastModified":"2026-01-01T00:00:03.000Z","location":"http://localhost/api/v3/scim/v2/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx61y63g-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - github-ghes.access.wrong-token
    url: http://localhost/api/v3/scim/v2/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd
    method: GET
  response:
    body: |
      {"detail":"the bearer token is not valid","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"the bearer token is not valid","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
      Www-Authenticate:
      - Bearer realm="scim", error="invalid_token"
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwx61y63g","emails":[{"primary":true,"type":"work","value":"sp5mcwx61y63g-ben-mail@example.com"}],"externalId":"sp5mcwx61y63g-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx61y63g-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - github-ghes.access.wrong-token
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"detail":"the bearer token is not valid","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"the bearer token is not valid","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
      Www-Authenticate:
      - Bearer realm="scim", error="invalid_token"
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx61y63g","emails":[{"primary":true,"type":"work","value":"sp5mcwx61y63g-ada-mail@example.com"}],"externalId":"sp5mcwx61y63g-ada-ext","name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx61y63g-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - github-ghes.access.wrong-token
    url: http://localhost/api/v3/scim/v2/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd
    method: PUT
  response:
    body: |
      {"detail":"the bearer token is not valid","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"the bearer token is not valid","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
      Www-Authenticate:
      - Bearer realm="scim", error="invalid_token"
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"name.familyName","value":"Lovelace"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - github-ghes.access.wrong-token
    url: http://localhost/api/v3/scim/v2/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd
    method: PATCH
  response:
    body: |
      {"detail":"the bearer token is not valid","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"the bearer token is not valid","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
      Www-Authenticate:
      - Bearer realm="scim", error="invalid_token"
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - github-ghes.access.wrong-token
    url: http://localhost/api/v3/scim/v2/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd
    method: DELETE
  response:
    body: |
      {"detail":"the bearer token is not valid","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"the bearer token is not valid","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
      Www-Authenticate:
      - Bearer realm="scim", error="invalid_token"
    status: Unauthorized
    code: 401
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
      - github-ghes.access.wrong-token
    url: http://localhost/api/v3/scim/v2/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx61y63g","emails":[{"primary":true,"type":"work","value":"sp5mcwx61y63g-ada-mail@example.com"}],"externalId":"sp5mcwx61y63g-ada-ext","id":"92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","meta":{"created":"2026-01-01T00:00:03.000Z","lastModified":"2026-01-01T00:00:03.000Z","location":"http://localhost/api/v3/scim/v2/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx61y63g-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
