---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxxbu1tf","emails":[{"primary":true,"type":"work","value":"sp5mcwxxbu1tf-ada@example.com"}],"externalId":"sp5mcwxxbu1tf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxbu1tf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.created-body
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxbu1tf","emails":[{"primary":true,"type":"work","value":"sp5mcwxxbu1tf-ada@example.com"}],"externalId":"sp5mcwxxbu1tf-ada-ext","id":"70abe66d-944e-4617-98dc-3b481c97aa4f","meta":{"created":"2026-01-01T00:06:55.000Z","lastModified":"2026-01-01T00:06:55.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/70abe66d-944e-4617-98dc-3b481c97aa4f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxbu1tf-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/70abe66d-944e-4617-98dc-3b481c97aa4f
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
      - github-emu.response.documented-parameters
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?count=1&startIndex=first
    method: GET
  response:
    body: |
      {"detail":"startIndex must be an integer","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"startIndex must be an integer","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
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
      - github-emu.response.documented-route
    url: http://localhost/scim/v2/enterprises/octo-corp/USERS?count=1
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no endpoint \"/USERS\"; endpoint names are case-sensitive","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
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
      - github-emu.response.documented-status
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2beb8af6-f0fe-4000-8000-7c532dade8ea
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-7c532dade8ea\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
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
      - github-emu.response.error-schema
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2beb8af6-f0fe-4000-8000-13d2e9e3b4bd
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-13d2e9e3b4bd\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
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
      - github-emu.response.error-status
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2beb8af6-f0fe-4000-8000-6510c4926d61
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-6510c4926d61\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxrqw81x","emails":[{"primary":true,"type":"work","value":"sp5mcwxrqw81x-ada@example.com"}],"externalId":"sp5mcwxrqw81x-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrqw81x-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.group-schema
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxrqw81x","emails":[{"primary":true,"type":"work","value":"sp5mcwxrqw81x-ada@example.com"}],"externalId":"sp5mcwxrqw81x-ada-ext","id":"f8601b66-5f5f-4f5c-84ad-77edcd49cbdc","meta":{"created":"2026-01-01T00:06:47.000Z","lastModified":"2026-01-01T00:06:47.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/f8601b66-5f5f-4f5c-84ad-77edcd49cbdc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrqw81x-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/f8601b66-5f5f-4f5c-84ad-77edcd49cbdc
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxrqw81x-ops","externalId":"sp5mcwxrqw81x-ops-ext","members":[{"displayName":"Ada","value":"f8601b66-5f5f-4f5c-84ad-77edcd49cbdc"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.group-schema
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxrqw81x-ops","externalId":"sp5mcwxrqw81x-ops-ext","id":"2ce76f1e-0ce2-4100-8c24-19e0b5ccf176","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/f8601b66-5f5f-4f5c-84ad-77edcd49cbdc","display":"Ada sp5mcwxrqw81x","value":"f8601b66-5f5f-4f5c-84ad-77edcd49cbdc"}],"meta":{"created":"2026-01-01T00:06:48.000Z","lastModified":"2026-01-01T00:06:48.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/2ce76f1e-0ce2-4100-8c24-19e0b5ccf176","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/2ce76f1e-0ce2-4100-8c24-19e0b5ccf176
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxkgun5s","emails":[{"primary":true,"type":"work","value":"sp5mcwxkgun5s-ada@example.com"}],"externalId":"sp5mcwxkgun5s-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkgun5s-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.id
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxkgun5s","emails":[{"primary":true,"type":"work","value":"sp5mcwxkgun5s-ada@example.com"}],"externalId":"sp5mcwxkgun5s-ada-ext","id":"204afb4d-b68d-4141-873a-528ba6b7aedc","meta":{"created":"2026-01-01T00:07:03.000Z","lastModified":"2026-01-01T00:07:03.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/204afb4d-b68d-4141-873a-528ba6b7aedc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkgun5s-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/204afb4d-b68d-4141-873a-528ba6b7aedc
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxnr6aai","emails":[{"primary":true,"type":"work","value":"sp5mcwxnr6aai-ada@example.com"}],"externalId":"sp5mcwxnr6aai-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnr6aai-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.items-per-page
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxnr6aai","emails":[{"primary":true,"type":"work","value":"sp5mcwxnr6aai-ada@example.com"}],"externalId":"sp5mcwxnr6aai-ada-ext","id":"cb106b96-d476-4d06-bcb2-a9e2a47c448f","meta":{"created":"2026-01-01T00:06:43.000Z","lastModified":"2026-01-01T00:06:43.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/cb106b96-d476-4d06-bcb2-a9e2a47c448f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnr6aai-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/cb106b96-d476-4d06-bcb2-a9e2a47c448f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxnr6aai","emails":[{"primary":true,"type":"work","value":"sp5mcwxnr6aai-ben@example.com"}],"externalId":"sp5mcwxnr6aai-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnr6aai-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.items-per-page
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxnr6aai","emails":[{"primary":true,"type":"work","value":"sp5mcwxnr6aai-ben@example.com"}],"externalId":"sp5mcwxnr6aai-ben-ext","id":"1ee16a41-cfcb-4055-9e8c-3d0750ea947b","meta":{"created":"2026-01-01T00:06:44.000Z","lastModified":"2026-01-01T00:06:44.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1ee16a41-cfcb-4055-9e8c-3d0750ea947b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnr6aai-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/1ee16a41-cfcb-4055-9e8c-3d0750ea947b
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
      - github-emu.response.items-per-page
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxnr6aai","emails":[{"primary":true,"type":"work","value":"sp5mcwxnr6aai-ada@example.com"}],"externalId":"sp5mcwxnr6aai-ada-ext","id":"cb106b96-d476-4d06-bcb2-a9e2a47c448f","meta":{"created":"2026-01-01T00:06:43.000Z","lastModified":"2026-01-01T00:06:43.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/cb106b96-d476-4d06-bcb2-a9e2a47c448f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnr6aai-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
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
      X-Scimproof-Scenario:
      - github-emu.response.json-body
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2beb8af6-f0fe-4000-8000-82893be8d3b1
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-82893be8d3b1\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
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
      - github-emu.response.list-schema
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?count=1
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
    body: '{"active":true,"displayName":"Ada sp5mcwx9k9xgh","emails":[{"primary":true,"type":"work","value":"sp5mcwx9k9xgh-ada@example.com"}],"externalId":"sp5mcwx9k9xgh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9k9xgh-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.media-type
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx9k9xgh","emails":[{"primary":true,"type":"work","value":"sp5mcwx9k9xgh-ada@example.com"}],"externalId":"sp5mcwx9k9xgh-ada-ext","id":"110695bf-955f-4712-b8ae-6953112e296f","meta":{"created":"2026-01-01T00:06:57.000Z","lastModified":"2026-01-01T00:06:57.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/110695bf-955f-4712-b8ae-6953112e296f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9k9xgh-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/110695bf-955f-4712-b8ae-6953112e296f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxlytv2n","emails":[{"primary":true,"type":"work","value":"sp5mcwxlytv2n-ada@example.com"}],"externalId":"sp5mcwxlytv2n-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlytv2n-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.member-ref-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxlytv2n","emails":[{"primary":true,"type":"work","value":"sp5mcwxlytv2n-ada@example.com"}],"externalId":"sp5mcwxlytv2n-ada-ext","id":"2d557462-281b-4423-82b0-953944eb1a7c","meta":{"created":"2026-01-01T00:06:51.000Z","lastModified":"2026-01-01T00:06:51.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2d557462-281b-4423-82b0-953944eb1a7c","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlytv2n-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/2d557462-281b-4423-82b0-953944eb1a7c
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxlytv2n-ops","externalId":"sp5mcwxlytv2n-ops-ext","members":[{"displayName":"Ada","value":"2d557462-281b-4423-82b0-953944eb1a7c"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.member-ref-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxlytv2n-ops","externalId":"sp5mcwxlytv2n-ops-ext","id":"b6bb4ea6-bab8-4f2f-9f4f-6111abbd7ec6","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/2d557462-281b-4423-82b0-953944eb1a7c","display":"Ada sp5mcwxlytv2n","value":"2d557462-281b-4423-82b0-953944eb1a7c"}],"meta":{"created":"2026-01-01T00:06:52.000Z","lastModified":"2026-01-01T00:06:52.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/b6bb4ea6-bab8-4f2f-9f4f-6111abbd7ec6","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/b6bb4ea6-bab8-4f2f-9f4f-6111abbd7ec6
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx937uif","emails":[{"primary":true,"type":"work","value":"sp5mcwx937uif-ada@example.com"}],"externalId":"sp5mcwx937uif-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx937uif-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.meta
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx937uif","emails":[{"primary":true,"type":"work","value":"sp5mcwx937uif-ada@example.com"}],"externalId":"sp5mcwx937uif-ada-ext","id":"c90f09b1-8d2c-45f0-b7b7-28b3dee9cba5","meta":{"created":"2026-01-01T00:07:05.000Z","lastModified":"2026-01-01T00:07:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c90f09b1-8d2c-45f0-b7b7-28b3dee9cba5","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx937uif-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/c90f09b1-8d2c-45f0-b7b7-28b3dee9cba5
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
      - github-emu.response.no-server-error
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2beb8af6-f0fe-4000-8000-b1e1fc78a43f
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-b1e1fc78a43f\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxn0t7i7","emails":[{"primary":true,"type":"work","value":"sp5mcwxn0t7i7-ada@example.com"}],"externalId":"sp5mcwxn0t7i7-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn0t7i7-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.page-size
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxn0t7i7","emails":[{"primary":true,"type":"work","value":"sp5mcwxn0t7i7-ada@example.com"}],"externalId":"sp5mcwxn0t7i7-ada-ext","id":"28a776ce-67f6-4295-b086-2d1e0aa131d3","meta":{"created":"2026-01-01T00:06:39.000Z","lastModified":"2026-01-01T00:06:39.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/28a776ce-67f6-4295-b086-2d1e0aa131d3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn0t7i7-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/28a776ce-67f6-4295-b086-2d1e0aa131d3
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxn0t7i7","emails":[{"primary":true,"type":"work","value":"sp5mcwxn0t7i7-ben@example.com"}],"externalId":"sp5mcwxn0t7i7-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn0t7i7-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.page-size
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxn0t7i7","emails":[{"primary":true,"type":"work","value":"sp5mcwxn0t7i7-ben@example.com"}],"externalId":"sp5mcwxn0t7i7-ben-ext","id":"0887165d-7618-4d77-b4ba-8ba10662b45e","meta":{"created":"2026-01-01T00:06:40.000Z","lastModified":"2026-01-01T00:06:40.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/0887165d-7618-4d77-b4ba-8ba10662b45e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn0t7i7-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/0887165d-7618-4d77-b4ba-8ba10662b45e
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
      - github-emu.response.page-size
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxn0t7i7","emails":[{"primary":true,"type":"work","value":"sp5mcwxn0t7i7-ada@example.com"}],"externalId":"sp5mcwxn0t7i7-ada-ext","id":"28a776ce-67f6-4295-b086-2d1e0aa131d3","meta":{"created":"2026-01-01T00:06:39.000Z","lastModified":"2026-01-01T00:06:39.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/28a776ce-67f6-4295-b086-2d1e0aa131d3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn0t7i7-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxqaexvd","emails":[{"primary":true,"type":"work","value":"sp5mcwxqaexvd-ada@example.com"}],"externalId":"sp5mcwxqaexvd-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqaexvd-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.schemas-attribute
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqaexvd","emails":[{"primary":true,"type":"work","value":"sp5mcwxqaexvd-ada@example.com"}],"externalId":"sp5mcwxqaexvd-ada-ext","id":"7170997b-7470-428d-83d4-63aa06701d82","meta":{"created":"2026-01-01T00:07:01.000Z","lastModified":"2026-01-01T00:07:01.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/7170997b-7470-428d-83d4-63aa06701d82","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqaexvd-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/7170997b-7470-428d-83d4-63aa06701d82
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx4jsxm9","emails":[{"primary":true,"type":"work","value":"sp5mcwx4jsxm9-ada@example.com"}],"externalId":"sp5mcwx4jsxm9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4jsxm9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.scim-media-type
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4jsxm9","emails":[{"primary":true,"type":"work","value":"sp5mcwx4jsxm9-ada@example.com"}],"externalId":"sp5mcwx4jsxm9-ada-ext","id":"014977ac-f203-4830-bcc9-7721b2253d08","meta":{"created":"2026-01-01T00:07:07.000Z","lastModified":"2026-01-01T00:07:07.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/014977ac-f203-4830-bcc9-7721b2253d08","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4jsxm9-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/014977ac-f203-4830-bcc9-7721b2253d08
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxnj5pye","emails":[{"primary":true,"type":"work","value":"sp5mcwxnj5pye-ada@example.com"}],"externalId":"sp5mcwxnj5pye-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnj5pye-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.user-schema
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxnj5pye","emails":[{"primary":true,"type":"work","value":"sp5mcwxnj5pye-ada@example.com"}],"externalId":"sp5mcwxnj5pye-ada-ext","id":"39ee7622-237a-459d-82d5-7ee1a6fb72fd","meta":{"created":"2026-01-01T00:06:59.000Z","lastModified":"2026-01-01T00:06:59.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/39ee7622-237a-459d-82d5-7ee1a6fb72fd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnj5pye-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/39ee7622-237a-459d-82d5-7ee1a6fb72fd
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
