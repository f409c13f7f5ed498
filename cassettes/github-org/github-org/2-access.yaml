---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxro0sfn","emails":[{"primary":true,"type":"work","value":"sp5mcwxro0sfn-ada-mail@example.com"}],"externalId":"sp5mcwxro0sfn-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxro0sfn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.access.no-token
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxro0sfn","emails":[{"primary":true,"type":"work","value":"sp5mcwxro0sfn-ada-mail@example.com"}],"externalId":"sp5mcwxro0sfn-ada-ext","id":"9d46d658-562d-4741-9399-2c2e7bf9b4c9","meta":{"created":"2026-01-01T00:00:01.000Z","lastModified":"2026-01-01T00:00:01.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxro0sfn-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9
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
      - github-org.access.no-token
    url: http://localhost/scim/v2/organizations/octo-org/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9
    method: GET
  response:
    body: |
      {"detail":"send a bearer token in the Authorization header","documentation_url":"https://docs.github.com/rest/scim/scim","message":"send a bearer token in the Authorization header","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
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
    body: '{"active":true,"displayName":"Ben sp5mcwxro0sfn","emails":[{"primary":true,"type":"work","value":"sp5mcwxro0sfn-ben-mail@example.com"}],"externalId":"sp5mcwxro0sfn-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxro0sfn-ben@example.com"}'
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
      - github-org.access.no-token
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"detail":"send a bearer token in the Authorization header","documentation_url":"https://docs.github.com/rest/scim/scim","message":"send a bearer token in the Authorization header","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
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
    body: '{"active":true,"displayName":"Ada sp5mcwxro0sfn","emails":[{"primary":true,"type":"work","value":"sp5mcwxro0sfn-ada-mail@example.com"}],"externalId":"sp5mcwxro0sfn-ada-ext","name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxro0sfn-ada@example.com"}'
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
      - github-org.access.no-token
    url: http://localhost/scim/v2/organizations/octo-org/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9
    method: PUT
  response:
    body: |
      {"detail":"send a bearer token in the Authorization header","documentation_url":"https://docs.github.com/rest/scim/scim","message":"send a bearer token in the Authorization header","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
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
      - github-org.access.no-token
    url: http://localhost/scim/v2/organizations/octo-org/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9
    method: PATCH
  response:
    body: |
      {"detail":"send a bearer token in the Authorization header","documentation_url":"https://docs.github.com/rest/scim/scim","message":"send a bearer token in the Authorization header","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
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
      - github-org.access.no-token
    url: http://localhost/scim/v2/organizations/octo-org/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9
    method: DELETE
  response:
    body: |
      {"detail":"send a bearer token in the Authorization header","documentation_url":"https://docs.github.com/rest/scim/scim","message":"send a bearer token in the Authorization header","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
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
      - github-org.access.no-token
    url: http://localhost/scim/v2/organizations/octo-org/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxro0sfn","emails":[{"primary":true,"type":"work","value":"sp5mcwxro0sfn-ada-mail@example.com"}],"externalId":"sp5mcwxro0sfn-ada-ext","id":"9d46d658-562d-4741-9399-2c2e7bf9b4c9","meta":{"created":"2026-01-01T00:00:01.000Z","lastModified":"2026-01-01T00:00:01.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxro0sfn-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"1f8e2fb40a6b25e2"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxzc7281","emails":[{"primary":true,"type":"work","value":"sp5mcwxzc7281-ada-mail@example.com"}],"externalId":"sp5mcwxzc7281-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzc7281-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.access.read-token-cannot-write
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxzc7281","emails":[{"primary":true,"type":"work","value":"sp5mcwxzc7281-ada-mail@example.com"}],"externalId":"sp5mcwxzc7281-ada-ext","id":"fad87a5e-92f6-4694-afd2-6ea839782e15","meta":{"created":"2026-01-01T00:00:09.000Z","lastModified":"2026-01-01T00:00:09.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzc7281-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxzc7281","emails":[{"primary":true,"type":"work","value":"sp5mcwxzc7281-ben-mail@example.com"}],"externalId":"sp5mcwxzc7281-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzc7281-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - read-token
      X-Scimproof-Scenario:
      - github-org.access.read-token-cannot-write
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"detail":"this token may only read members","documentation_url":"https://docs.github.com/rest/scim/scim","message":"this token may only read members","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":403}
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
      - github-org.access.read-token-cannot-write
    url: http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxzc7281","emails":[{"primary":true,"type":"work","value":"sp5mcwxzc7281-ada-mail@example.com"}],"externalId":"sp5mcwxzc7281-ada-ext","id":"fad87a5e-92f6-4694-afd2-6ea839782e15","meta":{"created":"2026-01-01T00:00:09.000Z","lastModified":"2026-01-01T00:00:09.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzc7281-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"ebf75c4b8cdc5c20"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxzc7281","emails":[{"primary":true,"type":"work","value":"sp5mcwxzc7281-ada-mail@example.com"}],"externalId":"sp5mcwxzc7281-ada-ext","name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzc7281-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - read-token
      X-Scimproof-Scenario:
      - github-org.access.read-token-cannot-write
    url: http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15
    method: PUT
  response:
    body: |
      {"detail":"this token may only read members","documentation_url":"https://docs.github.com/rest/scim/scim","message":"this token may only read members","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":403}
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
      - github-org.access.read-token-cannot-write
    url: http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxzc7281","emails":[{"primary":true,"type":"work","value":"sp5mcwxzc7281-ada-mail@example.com"}],"externalId":"sp5mcwxzc7281-ada-ext","id":"fad87a5e-92f6-4694-afd2-6ea839782e15","meta":{"created":"2026-01-01T00:00:09.000Z","lastModified":"2026-01-01T00:00:09.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzc7281-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"ebf75c4b8cdc5c20"
      Server:
      - scimproof
    status: OK
    code: 200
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
      - read-token
      X-Scimproof-Scenario:
      - github-org.access.read-token-cannot-write
    url: http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15
    method: PATCH
  response:
    body: |
      {"detail":"this token may only read members","documentation_url":"https://docs.github.com/rest/scim/scim","message":"this token may only read members","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":403}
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
      - read-token
      X-Scimproof-Scenario:
      - github-org.access.read-token-cannot-write
    url: http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15
    method: DELETE
  response:
    body: |
      {"detail":"this token may only read members","documentation_url":"https://docs.github.com/rest/scim/scim","message":"this token may only read members","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":403}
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
      - github-org.access.read-token-cannot-write
    url: http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxzc7281","emails":[{"primary":true,"type":"work","value":"sp5mcwxzc7281-ada-mail@example.com"}],"externalId":"sp5mcwxzc7281-ada-ext","id":"fad87a5e-92f6-4694-afd2-6ea839782e15","meta":{"created":"2026-01-01T00:00:09.000Z","lastModified":"2026-01-01T00:00:09.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzc7281-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"ebf75c4b8cdc5c20"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxzwxtsp","emails":[{"primary":true,"type":"work","value":"sp5mcwxzwxtsp-ada-mail@example.com"}],"externalId":"sp5mcwxzwxtsp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzwxtsp-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.access.read-token-reads
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxzwxtsp","emails":[{"primary":true,"type":"work","value":"sp5mcwxzwxtsp-ada-mail@example.com"}],"externalId":"sp5mcwxzwxtsp-ada-ext","id":"d25dc186-65df-4a40-a12b-a3dbfd5f3f62","meta":{"created":"2026-01-01T00:01:25.000Z","lastModified":"2026-01-01T00:01:25.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzwxtsp-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62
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
      - read-token
      X-Scimproof-Scenario:
      - github-org.access.read-token-reads
    url: http://localhost/scim/v2/organizations/octo-org/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxzwxtsp","emails":[{"primary":true,"type":"work","value":"sp5mcwxzwxtsp-ada-mail@example.com"}],"externalId":"sp5mcwxzwxtsp-ada-ext","id":"d25dc186-65df-4a40-a12b-a3dbfd5f3f62","meta":{"created":"2026-01-01T00:01:25.000Z","lastModified":"2026-01-01T00:01:25.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzwxtsp-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"9d1f536fc28727cd"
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
      - read-token
      X-Scimproof-Scenario:
      - github-org.access.read-token-reads
    url: http://localhost/scim/v2/organizations/octo-org/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxzwxtsp","emails":[{"primary":true,"type":"work","value":"sp5mcwxzwxtsp-ada-mail@example.com"}],"externalId":"sp5mcwxzwxtsp-ada-ext","id":"d25dc186-65df-4a40-a12b-a3dbfd5f3f62","meta":{"created":"2026-01-01T00:01:25.000Z","lastModified":"2026-01-01T00:01:25.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzwxtsp-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"01b3292acd05cde3"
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
      - github-org.access.scope-required
    url: http://localhost/scim/v2/organizations/octo-org/Users?count=1
    method: GET
  response:
    body: |
      {"detail":"this token lacks the scope for SCIM","documentation_url":"https://docs.github.com/rest/scim/scim","message":"this token lacks the scope for SCIM","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":403}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Forbidden
    code: 403
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxmf5fh5","emails":[{"primary":true,"type":"work","value":"sp5mcwxmf5fh5-ada-mail@example.com"}],"externalId":"sp5mcwxmf5fh5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmf5fh5-ada@example.com"}'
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
      - github-org.access.scope-required
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"detail":"this token lacks the scope for SCIM","documentation_url":"https://docs.github.com/rest/scim/scim","message":"this token lacks the scope for SCIM","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":403}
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
      - github-org.access.scope-required
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=userName%20eq%20%22sp5mcwxmf5fh5-ada%40example.com%22
    method: GET
  response:
    body: |
      {"Resources":[],"itemsPerPage":0,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":0}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"33674c519b067c11"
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
      - github-org.access.users-unlisted-with-no-token
    url: http://localhost/scim/v2/organizations/octo-org/Users?count=1
    method: GET
  response:
    body: |
      {"detail":"send a bearer token in the Authorization header","documentation_url":"https://docs.github.com/rest/scim/scim","message":"send a bearer token in the Authorization header","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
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
      - github-org.access.users-unlisted-with-wrong-token
    url: http://localhost/scim/v2/organizations/octo-org/Users?count=1
    method: GET
  response:
    body: |
      {"detail":"the bearer token is not valid","documentation_url":"https://docs.github.com/rest/scim/scim","message":"the bearer token is not valid","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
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
    body: '{"active":true,"displayName":"Ada sp5mcwxrqn2t2","emails":[{"primary":true,"type":"work","value":"sp5mcwxrqn2t2-ada-mail@example.com"}],"externalId":"sp5mcwxrqn2t2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrqn2t2-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.access.wrong-token
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxrqn2t2","emails":[{"primary":true,"type":"work","value":"sp5mcwxrqn2t2-ada-mail@example.com"}],"externalId":"sp5mcwxrqn2t2-ada-ext","id":"92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","meta":{"created":"2026-01-01T00:00:03.000Z","lastModified":"2026-01-01T00:00:03.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrqn2t2-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd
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
      - github-org.access.wrong-token
    url: http://localhost/scim/v2/organizations/octo-org/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd
    method: GET
  response:
    body: |
      {"detail":"the bearer token is not valid","documentation_url":"https://docs.github.com/rest/scim/scim","message":"the bearer token is not valid","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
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
    body: '{"active":true,"displayName":"Ben sp5mcwxrqn2t2","emails":[{"primary":true,"type":"work","value":"sp5mcwxrqn2t2-ben-mail@example.com"}],"externalId":"sp5mcwxrqn2t2-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrqn2t2-ben@example.com"}'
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
      - github-org.access.wrong-token
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"detail":"the bearer token is not valid","documentation_url":"https://docs.github.com/rest/scim/scim","message":"the bearer token is not valid","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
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
    body: '{"active":true,"displayName":"Ada sp5mcwxrqn2t2","emails":[{"primary":true,"type":"work","value":"sp5mcwxrqn2t2-ada-mail@example.com"}],"externalId":"sp5mcwxrqn2t2-ada-ext","name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrqn2t2-ada@example.com"}'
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
      - github-org.access.wrong-token
    url: http://localhost/scim/v2/organizations/octo-org/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd
    method: PUT
  response:
    body: |
      {"detail":"the bearer token is not valid","documentation_url":"https://docs.github.com/rest/scim/scim","message":"the bearer token is not valid","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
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
      - github-org.access.wrong-token
    url: http://localhost/scim/v2/organizations/octo-org/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd
    method: PATCH
  response:
    body: |
      {"detail":"the bearer token is not valid","documentation_url":"https://docs.github.com/rest/scim/scim","message":"the bearer token is not valid","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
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
      - github-org.access.wrong-token
    url: http://localhost/scim/v2/organizations/octo-org/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd
    method: DELETE
  response:
    body: |
      {"detail":"the bearer token is not valid","documentation_url":"https://docs.github.com/rest/scim/scim","message":"the bearer token is not valid","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":401}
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
      - github-org.access.wrong-token
    url: http://localhost/scim/v2/organizations/octo-org/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxrqn2t2","emails":[{"primary":true,"type":"work","value":"sp5mcwxrqn2t2-ada-mail@example.com"}],"externalId":"sp5mcwxrqn2t2-ada-ext","id":"92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","meta":{"created":"2026-01-01T00:00:03.000Z","lastModified":"2026-01-01T00:00:03.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrqn2t2-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"0f24d15254a937e3"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
