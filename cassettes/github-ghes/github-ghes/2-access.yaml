---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxrzvvdc","emails":[{"primary":true,"type":"work","value":"sp5mcwxrzvvdc-ada@example.com"}],"externalId":"sp5mcwxrzvvdc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrzvvdc-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxrzvvdc","emails":[{"primary":true,"type":"work","value":"sp5mcwxrzvvdc-ada@example.com"}],"externalId":"sp5mcwxrzvvdc-ada-ext","id":"6dd6a562-ae9e-4505-b8ff-83c74b264321","meta":{"created":"2026-01-01T00:02:17.000Z","lastModified":"2026-01-01T00:02:17.000Z","location":"http://localhost/api/v3/scim/v2/Users/6dd6a562-ae9e-4505-b8ff-83c74b264321","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrzvvdc-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/6dd6a562-ae9e-4505-b8ff-83c74b264321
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
    url: http://localhost/api/v3/scim/v2/Users/6dd6a562-ae9e-4505-b8ff-83c74b264321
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
      - none
      X-Scimproof-Scenario:
      - github-ghes.access.no-token
    url: http://localhost/api/v3/scim/v2/Users/6dd6a562-ae9e-4505-b8ff-83c74b264321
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
    url: http://localhost/api/v3/scim/v2/Users/6dd6a562-ae9e-4505-b8ff-83c74b264321
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxrzvvdc","emails":[{"primary":true,"type":"work","value":"sp5mcwxrzvvdc-ada@example.com"}],"externalId":"sp5mcwxrzvvdc-ada-ext","id":"6dd6a562-ae9e-4505-b8ff-83c74b264321","meta":{"created":"2026-01-01T00:02:17.000Z","lastModified":"2026-01-01T00:02:17.000Z","location":"http://localhost/api/v3/scim/v2/Users/6dd6a562-ae9e-4505-b8ff-83c74b264321","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrzvvdc-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ada sp5mcwxw61q5v","emails":[{"primary":true,"type":"work","value":"sp5mcwxw61q5v-ada@example.com"}],"externalId":"sp5mcwxw61q5v-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw61q5v-ada@example.com"}'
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
    body: '{"active":true,"displayName":"Ada sp5mcwx61y63g","emails":[{"primary":true,"type":"work","value":"sp5mcwx61y63g-ada@example.com"}],"externalId":"sp5mcwx61y63g-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx61y63g-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx61y63g","emails":[{"primary":true,"type":"work","value":"sp5mcwx61y63g-ada@example.com"}],"externalId":"sp5mcwx61y63g-ada-ext","id":"a9faec0b-2d7d-45e6-83d3-2d186183f44b","meta":{"created":"2026-01-01T00:02:19.000Z","lastModified":"2026-01-01T00:02:19.000Z","location":"http://localhost/api/v3/scim/v2/Users/a9faec0b-2d7d-45e6-83d3-2d186183f44b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx61y63g-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/a9faec0b-2d7d-45e6-83d3-2d186183f44b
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
    url: http://localhost/api/v3/scim/v2/Users/a9faec0b-2d7d-45e6-83d3-2d186183f44b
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
    url: http://localhost/api/v3/scim/v2/Users/a9faec0b-2d7d-45e6-83d3-2d186183f44b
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
    url: http://localhost/api/v3/scim/v2/Users/a9faec0b-2d7d-45e6-83d3-2d186183f44b
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx61y63g","emails":[{"primary":true,"type":"work","value":"sp5mcwx61y63g-ada@example.com"}],"externalId":"sp5mcwx61y63g-ada-ext","id":"a9faec0b-2d7d-45e6-83d3-2d186183f44b","meta":{"created":"2026-01-01T00:02:19.000Z","lastModified":"2026-01-01T00:02:19.000Z","location":"http://localhost/api/v3/scim/v2/Users/a9faec0b-2d7d-45e6-83d3-2d186183f44b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx61y63g-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
