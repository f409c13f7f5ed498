---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxxq2e8s","emails":[{"primary":true,"type":"work","value":"sp5mcwxxq2e8s-ada-mail@example.com"}],"externalId":"sp5mcwxxq2e8s-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxq2e8s-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - admin-token
      X-Scimproof-Scenario:
      - github-emu.access.admin-scope
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxq2e8s","emails":[{"primary":true,"type":"work","value":"sp5mcwxxq2e8s-ada-mail@example.com"}],"externalId":"sp5mcwxxq2e8s-ada-ext","id":"b86b465a-75d3-4983-b134-bd13ac134ec4","meta":{"created":"2026-01-01T00:04:39.000Z","lastModified":"2026-01-01T00:04:39.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/b86b465a-75d3-4983-b134-bd13ac134ec4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxq2e8s-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/b86b465a-75d3-4983-b134-bd13ac134ec4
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
      X-Scimproof-Scenario:
      - github-emu.access.admin-scope
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/b86b465a-75d3-4983-b134-bd13ac134ec4
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxq2e8s","emails":[{"primary":true,"type":"work","value":"sp5mcwxxq2e8s-ada-mail@example.com"}],"externalId":"sp5mcwxxq2e8s-ada-ext","id":"b86b465a-75d3-4983-b134-bd13ac134ec4","meta":{"created":"2026-01-01T00:04:39.000Z","lastModified":"2026-01-01T00:04:39.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/b86b465a-75d3-4983-b134-bd13ac134ec4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxq2e8s-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx0rz5cp-ops","externalId":"sp5mcwx0rz5cp-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.access.groups-no-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx0rz5cp-ops","externalId":"sp5mcwx0rz5cp-ops-ext","id":"1c2e633f-0346-44a6-875d-f14171b9e6c2","members":[],"meta":{"created":"2026-01-01T00:00:05.000Z","lastModified":"2026-01-01T00:00:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/1c2e633f-0346-44a6-875d-f14171b9e6c2","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/1c2e633f-0346-44a6-875d-f14171b9e6c2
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
      - github-emu.access.groups-no-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/1c2e633f-0346-44a6-875d-f14171b9e6c2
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
    body: '{"displayName":"sp5mcwx0rz5cp-dev","externalId":"sp5mcwx0rz5cp-dev-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      - github-emu.access.groups-no-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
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
    body: '{"displayName":"sp5mcwx0rz5cp-new","externalId":"sp5mcwx0rz5cp-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      - github-emu.access.groups-no-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/1c2e633f-0346-44a6-875d-f14171b9e6c2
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
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwx0rz5cp-new"}]}'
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
      - github-emu.access.groups-no-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/1c2e633f-0346-44a6-875d-f14171b9e6c2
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
      - github-emu.access.groups-no-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/1c2e633f-0346-44a6-875d-f14171b9e6c2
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
      - github-emu.access.groups-no-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/1c2e633f-0346-44a6-875d-f14171b9e6c2
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx0rz5cp-ops","externalId":"sp5mcwx0rz5cp-ops-ext","id":"1c2e633f-0346-44a6-875d-f14171b9e6c2","members":[],"meta":{"created":"2026-01-01T00:00:05.000Z","lastModified":"2026-01-01T00:00:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/1c2e633f-0346-44a6-875d-f14171b9e6c2","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxzjosu7-ops","externalId":"sp5mcwxzjosu7-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.access.groups-scope-required
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxzjosu7-ops","externalId":"sp5mcwxzjosu7-ops-ext","id":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db","members":[],"meta":{"created":"2026-01-01T00:00:13.000Z","lastModified":"2026-01-01T00:00:13.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/6ee4575a-e9e3-4c04-b23f-6a645d3a11db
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
      - github-emu.access.groups-scope-required
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/6ee4575a-e9e3-4c04-b23f-6a645d3a11db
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
    body: '{"displayName":"sp5mcwxzjosu7-dev","externalId":"sp5mcwxzjosu7-dev-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      - github-emu.access.groups-scope-required
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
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
    body: '{"displayName":"sp5mcwxzjosu7-new","externalId":"sp5mcwxzjosu7-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      - github-emu.access.groups-scope-required
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/6ee4575a-e9e3-4c04-b23f-6a645d3a11db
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
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxzjosu7-new"}]}'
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
      - github-emu.access.groups-scope-required
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/6ee4575a-e9e3-4c04-b23f-6a645d3a11db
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
      - github-emu.access.groups-scope-required
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/6ee4575a-e9e3-4c04-b23f-6a645d3a11db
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
      - github-emu.access.groups-scope-required
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/6ee4575a-e9e3-4c04-b23f-6a645d3a11db
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxzjosu7-ops","externalId":"sp5mcwxzjosu7-ops-ext","id":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db","members":[],"meta":{"created":"2026-01-01T00:00:13.000Z","lastModified":"2026-01-01T00:00:13.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-emu.access.groups-unlisted-with-no-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups?count=1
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
      - github-emu.access.groups-unlisted-with-wrong-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups?count=1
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
    body: '{"displayName":"sp5mcwx6ljkjv-ops","externalId":"sp5mcwx6ljkjv-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.access.groups-wrong-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx6ljkjv-ops","externalId":"sp5mcwx6ljkjv-ops-ext","id":"bb0a5151-6249-4d4f-b80f-cbc18820811d","members":[],"meta":{"created":"2026-01-01T00:00:07.000Z","lastModified":"2026-01-01T00:00:07.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/bb0a5151-6249-4d4f-b80f-cbc18820811d","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/bb0a5151-6249-4d4f-b80f-cbc18820811d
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
      - github-emu.access.groups-wrong-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/bb0a5151-6249-4d4f-b80f-cbc18820811d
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
    body: '{"displayName":"sp5mcwx6ljkjv-dev","externalId":"sp5mcwx6ljkjv-dev-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      - github-emu.access.groups-wrong-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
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
    body: '{"displayName":"sp5mcwx6ljkjv-new","externalId":"sp5mcwx6ljkjv-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      - github-emu.access.groups-wrong-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/bb0a5151-6249-4d4f-b80f-cbc18820811d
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
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwx6ljkjv-new"}]}'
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
      - github-emu.access.groups-wrong-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/bb0a5151-6249-4d4f-b80f-cbc18820811d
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
      - github-emu.access.groups-wrong-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/bb0a5151-6249-4d4f-b80f-cbc18820811d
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
      - github-emu.access.groups-wrong-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/bb0a5151-6249-4d4f-b80f-cbc18820811d
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx6ljkjv-ops","externalId":"sp5mcwx6ljkjv-ops-ext","id":"bb0a5151-6249-4d4f-b80f-cbc18820811d","members":[],"meta":{"created":"2026-01-01T00:00:07.000Z","lastModified":"2026-01-01T00:00:07.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/bb0a5151-6249-4d4f-b80f-cbc18820811d","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxdfhj97","emails":[{"primary":true,"type":"work","value":"sp5mcwxdfhj97-ada-mail@example.com"}],"externalId":"sp5mcwxdfhj97-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdfhj97-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.access.no-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxdfhj97","emails":[{"primary":true,"type":"work","value":"sp5mcwxdfhj97-ada-mail@example.com"}],"externalId":"sp5mcwxdfhj97-ada-ext","id":"9d46d658-562d-4741-9399-2c2e7bf9b4c9","meta":{"created":"2026-01-01T00:00:01.000Z","lastModified":"2026-01-01T00:00:01.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdfhj97-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9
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
      - github-emu.access.no-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9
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
    body: '{"active":true,"displayName":"Ben sp5mcwxdfhj97","emails":[{"primary":true,"type":"work","value":"sp5mcwxdfhj97-ben-mail@example.com"}],"externalId":"sp5mcwxdfhj97-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdfhj97-ben@example.com"}'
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
      - github-emu.access.no-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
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
    body: '{"active":true,"displayName":"Ada sp5mcwxdfhj97","emails":[{"primary":true,"type":"work","value":"sp5mcwxdfhj97-ada-mail@example.com"}],"externalId":"sp5mcwxdfhj97-ada-ext","name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdfhj97-ada@example.com"}'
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
      - github-emu.access.no-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9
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
      - github-emu.access.no-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9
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
      - github-emu.access.no-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9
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
      - github-emu.access.no-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxdfhj97","emails":[{"primary":true,"type":"work","value":"sp5mcwxdfhj97-ada-mail@example.com"}],"externalId":"sp5mcwxdfhj97-ada-ext","id":"9d46d658-562d-4741-9399-2c2e7bf9b4c9","meta":{"created":"2026-01-01T00:00:01.000Z","lastModified":"2026-01-01T00:00:01.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdfhj97-ada@example.com"}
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
      - unscoped-token
      X-Scimproof-Scenario:
      - github-emu.access.scope-required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?count=1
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
    body: '{"active":true,"displayName":"Ada sp5mcwx7iwr34","emails":[{"primary":true,"type":"work","value":"sp5mcwx7iwr34-ada-mail@example.com"}],"externalId":"sp5mcwx7iwr34-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7iwr34-ada@example.com"}'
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
      - github-emu.access.scope-required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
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
      - github-emu.access.scope-required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?filter=userName%20eq%20%22sp5mcwx7iwr34-ada%40example.com%22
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
      - github-emu.access.users-unlisted-with-no-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?count=1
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
      - github-emu.access.users-unlisted-with-wrong-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?count=1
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
    body: '{"active":true,"displayName":"Ada sp5mcwxjkygrp","emails":[{"primary":true,"type":"work","value":"sp5mcwxjkygrp-ada-mail@example.com"}],"externalId":"sp5mcwxjkygrp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjkygrp-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.access.wrong-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxjkygrp","emails":[{"primary":true,"type":"work","value":"sp5mcwxjkygrp-ada-mail@example.com"}],"externalId":"sp5mcwxjkygrp-ada-ext","id":"92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","meta":{"created":"2026-01-01T00:00:03.000Z","lastModified":"2026-01-01T00:00:03.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjkygrp-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd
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
      - github-emu.access.wrong-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd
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
    body: '{"active":true,"displayName":"Ben sp5mcwxjkygrp","emails":[{"primary":true,"type":"work","value":"sp5mcwxjkygrp-ben-mail@example.com"}],"externalId":"sp5mcwxjkygrp-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjkygrp-ben@example.com"}'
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
      - github-emu.access.wrong-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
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
    body: '{"active":true,"displayName":"Ada sp5mcwxjkygrp","emails":[{"primary":true,"type":"work","value":"sp5mcwxjkygrp-ada-mail@example.com"}],"externalId":"sp5mcwxjkygrp-ada-ext","name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjkygrp-ada@example.com"}'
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
      - github-emu.access.wrong-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd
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
      - github-emu.access.wrong-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd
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
      - github-emu.access.wrong-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd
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
      - github-emu.access.wrong-token
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxjkygrp","emails":[{"primary":true,"type":"work","value":"sp5mcwxjkygrp-ada-mail@example.com"}],"externalId":"sp5mcwxjkygrp-ada-ext","id":"92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","meta":{"created":"2026-01-01T00:00:03.000Z","lastModified":"2026-01-01T00:00:03.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjkygrp-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
