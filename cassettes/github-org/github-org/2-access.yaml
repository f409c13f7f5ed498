---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxro0sfn","emails":[{"primary":true,"type":"work","value":"sp5mcwxro0sfn-ada@example.com"}],"externalId":"sp5mcwxro0sfn-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxro0sfn-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxro0sfn","emails":[{"primary":true,"type":"work","value":"sp5mcwxro0sfn-ada@example.com"}],"externalId":"sp5mcwxro0sfn-ada-ext","id":"1c2e633f-0346-44a6-875d-f14171b9e6c2","meta":{"created":"2026-01-01T00:00:06.000Z","lastModified":"2026-01-01T00:00:06.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxro0sfn-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2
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
      - none
      X-Scimproof-Scenario:
      - github-org.access.no-token
    url: http://localhost/scim/v2/organizations/octo-org/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxro0sfn","emails":[{"primary":true,"type":"work","value":"sp5mcwxro0sfn-ada@example.com"}],"externalId":"sp5mcwxro0sfn-ada-ext","id":"1c2e633f-0346-44a6-875d-f14171b9e6c2","meta":{"created":"2026-01-01T00:00:06.000Z","lastModified":"2026-01-01T00:00:06.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxro0sfn-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"e299ea913a4ec272"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxdypl06","emails":[{"primary":true,"type":"work","value":"sp5mcwxdypl06-ada@example.com"}],"externalId":"sp5mcwxdypl06-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdypl06-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxdypl06","emails":[{"primary":true,"type":"work","value":"sp5mcwxdypl06-ada@example.com"}],"externalId":"sp5mcwxdypl06-ada-ext","id":"9d46d658-562d-4741-9399-2c2e7bf9b4c9","meta":{"created":"2026-01-01T00:00:01.000Z","lastModified":"2026-01-01T00:00:01.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdypl06-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ben sp5mcwxdypl06","emails":[{"primary":true,"type":"work","value":"sp5mcwxdypl06-ben@example.com"}],"externalId":"sp5mcwxdypl06-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdypl06-ben@example.com"}'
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxdypl06","emails":[{"primary":true,"type":"work","value":"sp5mcwxdypl06-ada@example.com"}],"externalId":"sp5mcwxdypl06-ada-ext","id":"9d46d658-562d-4741-9399-2c2e7bf9b4c9","meta":{"created":"2026-01-01T00:00:01.000Z","lastModified":"2026-01-01T00:00:01.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdypl06-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"e65563164ae8918f"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxdypl06","emails":[{"primary":true,"type":"work","value":"sp5mcwxdypl06-ada@example.com"}],"externalId":"sp5mcwxdypl06-ada-ext","name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdypl06-ada@example.com"}'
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxdypl06","emails":[{"primary":true,"type":"work","value":"sp5mcwxdypl06-ada@example.com"}],"externalId":"sp5mcwxdypl06-ada-ext","id":"9d46d658-562d-4741-9399-2c2e7bf9b4c9","meta":{"created":"2026-01-01T00:00:01.000Z","lastModified":"2026-01-01T00:00:01.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdypl06-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"e65563164ae8918f"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxdypl06","emails":[{"primary":true,"type":"work","value":"sp5mcwxdypl06-ada@example.com"}],"externalId":"sp5mcwxdypl06-ada-ext","id":"9d46d658-562d-4741-9399-2c2e7bf9b4c9","meta":{"created":"2026-01-01T00:00:01.000Z","lastModified":"2026-01-01T00:00:01.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdypl06-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"e65563164ae8918f"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxzwxtsp","emails":[{"primary":true,"type":"work","value":"sp5mcwxzwxtsp-ada@example.com"}],"externalId":"sp5mcwxzwxtsp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzwxtsp-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxzwxtsp","emails":[{"primary":true,"type":"work","value":"sp5mcwxzwxtsp-ada@example.com"}],"externalId":"sp5mcwxzwxtsp-ada-ext","id":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","meta":{"created":"2026-01-01T00:00:19.000Z","lastModified":"2026-01-01T00:00:19.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzwxtsp-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxzwxtsp","emails":[{"primary":true,"type":"work","value":"sp5mcwxzwxtsp-ada@example.com"}],"externalId":"sp5mcwxzwxtsp-ada-ext","id":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","meta":{"created":"2026-01-01T00:00:19.000Z","lastModified":"2026-01-01T00:00:19.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzwxtsp-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"3538cc2eacb8846a"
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
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxzwxtsp","emails":[{"primary":true,"type":"work","value":"sp5mcwxzwxtsp-ada@example.com"}],"externalId":"sp5mcwxzwxtsp-ada-ext","id":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","meta":{"created":"2026-01-01T00:00:19.000Z","lastModified":"2026-01-01T00:00:19.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzwxtsp-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"480d06c72fb4e525"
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
    body: '{"active":true,"displayName":"Ada sp5mcwxmf5fh5","emails":[{"primary":true,"type":"work","value":"sp5mcwxmf5fh5-ada@example.com"}],"externalId":"sp5mcwxmf5fh5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmf5fh5-ada@example.com"}'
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
    body: '{"active":true,"displayName":"Ada sp5mcwxrqn2t2","emails":[{"primary":true,"type":"work","value":"sp5mcwxrqn2t2-ada@example.com"}],"externalId":"sp5mcwxrqn2t2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrqn2t2-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxrqn2t2","emails":[{"primary":true,"type":"work","value":"sp5mcwxrqn2t2-ada@example.com"}],"externalId":"sp5mcwxrqn2t2-ada-ext","id":"bb0a5151-6249-4d4f-b80f-cbc18820811d","meta":{"created":"2026-01-01T00:00:08.000Z","lastModified":"2026-01-01T00:00:08.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/bb0a5151-6249-4d4f-b80f-cbc18820811d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrqn2t2-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/bb0a5151-6249-4d4f-b80f-cbc18820811d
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/bb0a5151-6249-4d4f-b80f-cbc18820811d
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/bb0a5151-6249-4d4f-b80f-cbc18820811d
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/bb0a5151-6249-4d4f-b80f-cbc18820811d
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxrqn2t2","emails":[{"primary":true,"type":"work","value":"sp5mcwxrqn2t2-ada@example.com"}],"externalId":"sp5mcwxrqn2t2-ada-ext","id":"bb0a5151-6249-4d4f-b80f-cbc18820811d","meta":{"created":"2026-01-01T00:00:08.000Z","lastModified":"2026-01-01T00:00:08.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/bb0a5151-6249-4d4f-b80f-cbc18820811d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrqn2t2-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"bf01a26d73fad9b5"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
