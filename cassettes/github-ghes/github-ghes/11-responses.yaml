---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxw2funs","emails":[{"primary":true,"type":"work","value":"sp5mcwxw2funs-ada-mail@example.com"}],"externalId":"sp5mcwxw2funs-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw2funs-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.response.created-body
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxw2funs","emails":[{"primary":true,"type":"work","value":"sp5mcwxw2funs-ada-mail@example.com"}],"externalId":"sp5mcwxw2funs-ada-ext","id":"43547a45-6954-424b-9e3b-248e8372de79","meta":{"created":"2026-01-01T00:04:24.000Z","lastModified":"2026-01-01T00:04:24.000Z","location":"http://localhost/api/v3/scim/v2/Users/43547a45-6954-424b-9e3b-248e8372de79","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw2funs-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/43547a45-6954-424b-9e3b-248e8372de79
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
      - github-ghes.response.documented-parameters
    url: http://localhost/api/v3/scim/v2/Users?count=1&startIndex=first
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
      - github-ghes.response.documented-route
    url: http://localhost/api/v3/scim/v2/USERS?count=1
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
      - github-ghes.response.documented-status
    url: http://localhost/api/v3/scim/v2/Users/2beb8af6-f0fe-4000-8000-3115424bcedb
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-3115424bcedb\"","status":"404"}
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
      - github-ghes.response.error-schema
    url: http://localhost/api/v3/scim/v2/Users/2beb8af6-f0fe-4000-8000-fa321821dfe1
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-fa321821dfe1\"","status":"404"}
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
      - github-ghes.response.error-status
    url: http://localhost/api/v3/scim/v2/Users/2beb8af6-f0fe-4000-8000-7cda89a81d7c
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-7cda89a81d7c\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxrriv81","emails":[{"primary":true,"type":"work","value":"sp5mcwxrriv81-ada-mail@example.com"}],"externalId":"sp5mcwxrriv81-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrriv81-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.response.group-schema
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxrriv81","emails":[{"primary":true,"type":"work","value":"sp5mcwxrriv81-ada-mail@example.com"}],"externalId":"sp5mcwxrriv81-ada-ext","id":"b86b465a-75d3-4983-b134-bd13ac134ec4","meta":{"created":"2026-01-01T00:04:20.000Z","lastModified":"2026-01-01T00:04:20.000Z","location":"http://localhost/api/v3/scim/v2/Users/b86b465a-75d3-4983-b134-bd13ac134ec4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrriv81-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/b86b465a-75d3-4983-b134-bd13ac134ec4
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxrriv81-ops","externalId":"sp5mcwxrriv81-ops-ext","members":[{"displayName":"Ada","value":"b86b465a-75d3-4983-b134-bd13ac134ec4"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.response.group-schema
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxrriv81-ops","externalId":"sp5mcwxrriv81-ops-ext","id":"b185a82f-c1fb-4bb9-8d3c-f9b29d439529","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/b86b465a-75d3-4983-b134-bd13ac134ec4","$ref":"http://localhost/api/v3/scim/v2/Users/b86b465a-75d3-4983-b134-bd13ac134ec4","display":"Ada sp5mcwxrriv81","displayName":"Ada sp5mcwxrriv81","value":"b86b465a-75d3-4983-b134-bd13ac134ec4"}],"meta":{"created":"2026-01-01T00:04:21.000Z","lastModified":"2026-01-01T00:04:21.000Z","location":"http://localhost/api/v3/scim/v2/Groups/b185a82f-c1fb-4bb9-8d3c-f9b29d439529","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/b185a82f-c1fb-4bb9-8d3c-f9b29d439529
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxvqtczn","emails":[{"primary":true,"type":"work","value":"sp5mcwxvqtczn-ada-mail@example.com"}],"externalId":"sp5mcwxvqtczn-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvqtczn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.response.id
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxvqtczn","emails":[{"primary":true,"type":"work","value":"sp5mcwxvqtczn-ada-mail@example.com"}],"externalId":"sp5mcwxvqtczn-ada-ext","id":"c3877b22-50d8-4c25-acc3-4efe990d1bdc","meta":{"created":"2026-01-01T00:04:30.000Z","lastModified":"2026-01-01T00:04:30.000Z","location":"http://localhost/api/v3/scim/v2/Users/c3877b22-50d8-4c25-acc3-4efe990d1bdc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvqtczn-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/c3877b22-50d8-4c25-acc3-4efe990d1bdc
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxra3eqb","emails":[{"primary":true,"type":"work","value":"sp5mcwxra3eqb-ada-mail@example.com"}],"externalId":"sp5mcwxra3eqb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxra3eqb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.response.items-per-page
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxra3eqb","emails":[{"primary":true,"type":"work","value":"sp5mcwxra3eqb-ada-mail@example.com"}],"externalId":"sp5mcwxra3eqb-ada-ext","id":"9e894411-90c7-4e46-b00b-b0ffd85acd9d","meta":{"created":"2026-01-01T00:04:18.000Z","lastModified":"2026-01-01T00:04:18.000Z","location":"http://localhost/api/v3/scim/v2/Users/9e894411-90c7-4e46-b00b-b0ffd85acd9d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxra3eqb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/9e894411-90c7-4e46-b00b-b0ffd85acd9d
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
      - github-ghes.response.items-per-page
    url: http://localhost/api/v3/scim/v2/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxra3eqb","emails":[{"primary":true,"type":"work","value":"sp5mcwxra3eqb-ada-mail@example.com"}],"externalId":"sp5mcwxra3eqb-ada-ext","id":"9e894411-90c7-4e46-b00b-b0ffd85acd9d","meta":{"created":"2026-01-01T00:04:18.000Z","lastModified":"2026-01-01T00:04:18.000Z","location":"http://localhost/api/v3/scim/v2/Users/9e894411-90c7-4e46-b00b-b0ffd85acd9d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxra3eqb-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      - github-ghes.response.json-body
    url: http://localhost/api/v3/scim/v2/Users/2beb8af6-f0fe-4000-8000-e1552876d795
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-e1552876d795\"","status":"404"}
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
      - github-ghes.response.list-schema
    url: http://localhost/api/v3/scim/v2/Users?count=1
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
    body: '{"active":true,"displayName":"Ada sp5mcwxjtyq5y","emails":[{"primary":true,"type":"work","value":"sp5mcwxjtyq5y-ada-mail@example.com"}],"externalId":"sp5mcwxjtyq5y-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjtyq5y-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.response.media-type
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxjtyq5y","emails":[{"primary":true,"type":"work","value":"sp5mcwxjtyq5y-ada-mail@example.com"}],"externalId":"sp5mcwxjtyq5y-ada-ext","id":"f21df64d-3b9c-49c7-ab3f-a158c0d8fa7e","meta":{"created":"2026-01-01T00:04:26.000Z","lastModified":"2026-01-01T00:04:26.000Z","location":"http://localhost/api/v3/scim/v2/Users/f21df64d-3b9c-49c7-ab3f-a158c0d8fa7e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjtyq5y-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/f21df64d-3b9c-49c7-ab3f-a158c0d8fa7e
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxasq808","emails":[{"primary":true,"type":"work","value":"sp5mcwxasq808-ada-mail@example.com"}],"externalId":"sp5mcwxasq808-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxasq808-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.response.member-ref-name
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxasq808","emails":[{"primary":true,"type":"work","value":"sp5mcwxasq808-ada-mail@example.com"}],"externalId":"sp5mcwxasq808-ada-ext","id":"0bb4914f-f8c6-465e-b72b-c03caa47f7e7","meta":{"created":"2026-01-01T00:05:12.000Z","lastModified":"2026-01-01T00:05:12.000Z","location":"http://localhost/api/v3/scim/v2/Users/0bb4914f-f8c6-465e-b72b-c03caa47f7e7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxasq808-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/0bb4914f-f8c6-465e-b72b-c03caa47f7e7
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxasq808-ops","externalId":"sp5mcwxasq808-ops-ext","members":[{"displayName":"Ada","value":"0bb4914f-f8c6-465e-b72b-c03caa47f7e7"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.response.member-ref-name
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxasq808-ops","externalId":"sp5mcwxasq808-ops-ext","id":"8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/0bb4914f-f8c6-465e-b72b-c03caa47f7e7","$ref":"http://localhost/api/v3/scim/v2/Users/0bb4914f-f8c6-465e-b72b-c03caa47f7e7","display":"Ada sp5mcwxasq808","displayName":"Ada sp5mcwxasq808","value":"0bb4914f-f8c6-465e-b72b-c03caa47f7e7"}],"meta":{"created":"2026-01-01T00:05:13.000Z","lastModified":"2026-01-01T00:05:13.000Z","location":"http://localhost/api/v3/scim/v2/Groups/8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx558b9s","emails":[{"primary":true,"type":"work","value":"sp5mcwx558b9s-ada-mail@example.com"}],"externalId":"sp5mcwx558b9s-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx558b9s-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.response.meta
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx558b9s","emails":[{"primary":true,"type":"work","value":"sp5mcwx558b9s-ada-mail@example.com"}],"externalId":"sp5mcwx558b9s-ada-ext","id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","meta":{"created":"2026-01-01T00:05:18.000Z","lastModified":"2026-01-01T00:05:18.000Z","location":"http://localhost/api/v3/scim/v2/Users/5928e587-6ea9-4fdd-98ce-794ab144ce6f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx558b9s-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/5928e587-6ea9-4fdd-98ce-794ab144ce6f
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
      - github-ghes.response.no-server-error
    url: http://localhost/api/v3/scim/v2/Users/2beb8af6-f0fe-4000-8000-10b74560c2b9
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-10b74560c2b9\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxyea9s2","emails":[{"primary":true,"type":"work","value":"sp5mcwxyea9s2-ada-mail@example.com"}],"externalId":"sp5mcwxyea9s2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyea9s2-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.response.page-size
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxyea9s2","emails":[{"primary":true,"type":"work","value":"sp5mcwxyea9s2-ada-mail@example.com"}],"externalId":"sp5mcwxyea9s2-ada-ext","id":"ba990a8a-155b-4dea-bee0-196972693e86","meta":{"created":"2026-01-01T00:04:14.000Z","lastModified":"2026-01-01T00:04:14.000Z","location":"http://localhost/api/v3/scim/v2/Users/ba990a8a-155b-4dea-bee0-196972693e86","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyea9s2-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/ba990a8a-155b-4dea-bee0-196972693e86
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxyea9s2","emails":[{"primary":true,"type":"work","value":"sp5mcwxyea9s2-ben-mail@example.com"}],"externalId":"sp5mcwxyea9s2-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyea9s2-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.response.page-size
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxyea9s2","emails":[{"primary":true,"type":"work","value":"sp5mcwxyea9s2-ben-mail@example.com"}],"externalId":"sp5mcwxyea9s2-ben-ext","id":"9aa0087b-d73a-4de9-9cd8-86170358a4fe","meta":{"created":"2026-01-01T00:04:15.000Z","lastModified":"2026-01-01T00:04:15.000Z","location":"http://localhost/api/v3/scim/v2/Users/9aa0087b-d73a-4de9-9cd8-86170358a4fe","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyea9s2-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/9aa0087b-d73a-4de9-9cd8-86170358a4fe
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
      - github-ghes.response.page-size
    url: http://localhost/api/v3/scim/v2/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxyea9s2","emails":[{"primary":true,"type":"work","value":"sp5mcwxyea9s2-ada-mail@example.com"}],"externalId":"sp5mcwxyea9s2-ada-ext","id":"ba990a8a-155b-4dea-bee0-196972693e86","meta":{"created":"2026-01-01T00:04:14.000Z","lastModified":"2026-01-01T00:04:14.000Z","location":"http://localhost/api/v3/scim/v2/Users/ba990a8a-155b-4dea-bee0-196972693e86","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyea9s2-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxafvnpb","emails":[{"primary":true,"type":"work","value":"sp5mcwxafvnpb-ada-mail@example.com"}],"externalId":"sp5mcwxafvnpb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxafvnpb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.response.schemas-attribute
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxafvnpb","emails":[{"primary":true,"type":"work","value":"sp5mcwxafvnpb-ada-mail@example.com"}],"externalId":"sp5mcwxafvnpb-ada-ext","id":"475250f5-e641-4635-949b-6f1b97e82282","meta":{"created":"2026-01-01T00:05:16.000Z","lastModified":"2026-01-01T00:05:16.000Z","location":"http://localhost/api/v3/scim/v2/Users/475250f5-e641-4635-949b-6f1b97e82282","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxafvnpb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/475250f5-e641-4635-949b-6f1b97e82282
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
      - github-ghes.response.scim-media-type
    url: http://localhost/api/v3/scim/v2/Users?count=1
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
    body: '{"active":true,"displayName":"Ada sp5mcwxjpcrji","emails":[{"primary":true,"type":"work","value":"sp5mcwxjpcrji-ada-mail@example.com"}],"externalId":"sp5mcwxjpcrji-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjpcrji-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.response.user-schema
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxjpcrji","emails":[{"primary":true,"type":"work","value":"sp5mcwxjpcrji-ada-mail@example.com"}],"externalId":"sp5mcwxjpcrji-ada-ext","id":"a9bfe781-db45-48b1-b097-a7023be2c5fd","meta":{"created":"2026-01-01T00:04:28.000Z","lastModified":"2026-01-01T00:04:28.000Z","location":"http://localhost/api/v3/scim/v2/Users/a9bfe781-db45-48b1-b097-a7023be2c5fd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjpcrji-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/a9bfe781-db45-48b1-b097-a7023be2c5fd
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
