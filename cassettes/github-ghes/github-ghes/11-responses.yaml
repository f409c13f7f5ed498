---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxw2funs","emails":[{"primary":true,"type":"work","value":"sp5mcwxw2funs-ada@example.com"}],"externalId":"sp5mcwxw2funs-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw2funs-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxw2funs","emails":[{"primary":true,"type":"work","value":"sp5mcwxw2funs-ada@example.com"}],"externalId":"sp5mcwxw2funs-ada-ext","id":"9fa1007e-355d-4d43-a646-30e13431f0f4","meta":{"created":"2026-01-01T00:06:10.000Z","lastModified":"2026-01-01T00:06:10.000Z","location":"http://localhost/api/v3/scim/v2/Users/9fa1007e-355d-4d43-a646-30e13431f0f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw2funs-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/9fa1007e-355d-4d43-a646-30e13431f0f4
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
    body: '{"active":true,"displayName":"Ada sp5mcwxrriv81","emails":[{"primary":true,"type":"work","value":"sp5mcwxrriv81-ada@example.com"}],"externalId":"sp5mcwxrriv81-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrriv81-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxrriv81","emails":[{"primary":true,"type":"work","value":"sp5mcwxrriv81-ada@example.com"}],"externalId":"sp5mcwxrriv81-ada-ext","id":"23f6612e-ee45-4785-8e30-9b5d328745e1","meta":{"created":"2026-01-01T00:06:02.000Z","lastModified":"2026-01-01T00:06:02.000Z","location":"http://localhost/api/v3/scim/v2/Users/23f6612e-ee45-4785-8e30-9b5d328745e1","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrriv81-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/23f6612e-ee45-4785-8e30-9b5d328745e1
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxrriv81-ops","externalId":"sp5mcwxrriv81-ops-ext","members":[{"displayName":"Ada","value":"23f6612e-ee45-4785-8e30-9b5d328745e1"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxrriv81-ops","externalId":"sp5mcwxrriv81-ops-ext","id":"b024cdca-0a6d-4650-b5de-17c42d2e4c65","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/23f6612e-ee45-4785-8e30-9b5d328745e1","display":"Ada sp5mcwxrriv81","value":"23f6612e-ee45-4785-8e30-9b5d328745e1"}],"meta":{"created":"2026-01-01T00:06:03.000Z","lastModified":"2026-01-01T00:06:03.000Z","location":"http://localhost/api/v3/scim/v2/Groups/b024cdca-0a6d-4650-b5de-17c42d2e4c65","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/b024cdca-0a6d-4650-b5de-17c42d2e4c65
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxvqtczn","emails":[{"primary":true,"type":"work","value":"sp5mcwxvqtczn-ada@example.com"}],"externalId":"sp5mcwxvqtczn-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvqtczn-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxvqtczn","emails":[{"primary":true,"type":"work","value":"sp5mcwxvqtczn-ada@example.com"}],"externalId":"sp5mcwxvqtczn-ada-ext","id":"72b151c6-52a3-4938-9f23-16c7355351a2","meta":{"created":"2026-01-01T00:06:18.000Z","lastModified":"2026-01-01T00:06:18.000Z","location":"http://localhost/api/v3/scim/v2/Users/72b151c6-52a3-4938-9f23-16c7355351a2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvqtczn-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/72b151c6-52a3-4938-9f23-16c7355351a2
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxra3eqb","emails":[{"primary":true,"type":"work","value":"sp5mcwxra3eqb-ada@example.com"}],"externalId":"sp5mcwxra3eqb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxra3eqb-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxra3eqb","emails":[{"primary":true,"type":"work","value":"sp5mcwxra3eqb-ada@example.com"}],"externalId":"sp5mcwxra3eqb-ada-ext","id":"5b09b2f2-bf86-4fba-9964-72dfcfc973ec","meta":{"created":"2026-01-01T00:05:58.000Z","lastModified":"2026-01-01T00:05:58.000Z","location":"http://localhost/api/v3/scim/v2/Users/5b09b2f2-bf86-4fba-9964-72dfcfc973ec","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxra3eqb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/5b09b2f2-bf86-4fba-9964-72dfcfc973ec
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxra3eqb","emails":[{"primary":true,"type":"work","value":"sp5mcwxra3eqb-ben@example.com"}],"externalId":"sp5mcwxra3eqb-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxra3eqb-ben@example.com"}'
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
      {"active":true,"displayName":"Ben sp5mcwxra3eqb","emails":[{"primary":true,"type":"work","value":"sp5mcwxra3eqb-ben@example.com"}],"externalId":"sp5mcwxra3eqb-ben-ext","id":"1ba4cd42-442a-4158-bafc-594078364021","meta":{"created":"2026-01-01T00:05:59.000Z","lastModified":"2026-01-01T00:05:59.000Z","location":"http://localhost/api/v3/scim/v2/Users/1ba4cd42-442a-4158-bafc-594078364021","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxra3eqb-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/1ba4cd42-442a-4158-bafc-594078364021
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
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxra3eqb","emails":[{"primary":true,"type":"work","value":"sp5mcwxra3eqb-ada@example.com"}],"externalId":"sp5mcwxra3eqb-ada-ext","id":"5b09b2f2-bf86-4fba-9964-72dfcfc973ec","meta":{"created":"2026-01-01T00:05:58.000Z","lastModified":"2026-01-01T00:05:58.000Z","location":"http://localhost/api/v3/scim/v2/Users/5b09b2f2-bf86-4fba-9964-72dfcfc973ec","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxra3eqb-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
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
    body: '{"active":true,"displayName":"Ada sp5mcwxjtyq5y","emails":[{"primary":true,"type":"work","value":"sp5mcwxjtyq5y-ada@example.com"}],"externalId":"sp5mcwxjtyq5y-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjtyq5y-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxjtyq5y","emails":[{"primary":true,"type":"work","value":"sp5mcwxjtyq5y-ada@example.com"}],"externalId":"sp5mcwxjtyq5y-ada-ext","id":"23613fa7-0164-44c6-8c72-468015b3ca4d","meta":{"created":"2026-01-01T00:06:12.000Z","lastModified":"2026-01-01T00:06:12.000Z","location":"http://localhost/api/v3/scim/v2/Users/23613fa7-0164-44c6-8c72-468015b3ca4d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjtyq5y-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/23613fa7-0164-44c6-8c72-468015b3ca4d
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxasq808","emails":[{"primary":true,"type":"work","value":"sp5mcwxasq808-ada@example.com"}],"externalId":"sp5mcwxasq808-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxasq808-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxasq808","emails":[{"primary":true,"type":"work","value":"sp5mcwxasq808-ada@example.com"}],"externalId":"sp5mcwxasq808-ada-ext","id":"76048ea6-9e68-4282-ab9d-d427fb57c80c","meta":{"created":"2026-01-01T00:06:06.000Z","lastModified":"2026-01-01T00:06:06.000Z","location":"http://localhost/api/v3/scim/v2/Users/76048ea6-9e68-4282-ab9d-d427fb57c80c","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxasq808-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/76048ea6-9e68-4282-ab9d-d427fb57c80c
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxasq808-ops","externalId":"sp5mcwxasq808-ops-ext","members":[{"displayName":"Ada","value":"76048ea6-9e68-4282-ab9d-d427fb57c80c"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxasq808-ops","externalId":"sp5mcwxasq808-ops-ext","id":"f485b4fa-bc2f-407b-934b-a6a5a7fe767d","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/76048ea6-9e68-4282-ab9d-d427fb57c80c","display":"Ada sp5mcwxasq808","value":"76048ea6-9e68-4282-ab9d-d427fb57c80c"}],"meta":{"created":"2026-01-01T00:06:07.000Z","lastModified":"2026-01-01T00:06:07.000Z","location":"http://localhost/api/v3/scim/v2/Groups/f485b4fa-bc2f-407b-934b-a6a5a7fe767d","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/f485b4fa-bc2f-407b-934b-a6a5a7fe767d
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx558b9s","emails":[{"primary":true,"type":"work","value":"sp5mcwx558b9s-ada@example.com"}],"externalId":"sp5mcwx558b9s-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx558b9s-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx558b9s","emails":[{"primary":true,"type":"work","value":"sp5mcwx558b9s-ada@example.com"}],"externalId":"sp5mcwx558b9s-ada-ext","id":"43c7ef6b-dfe0-44c9-a8ec-13f83aef20fd","meta":{"created":"2026-01-01T00:06:20.000Z","lastModified":"2026-01-01T00:06:20.000Z","location":"http://localhost/api/v3/scim/v2/Users/43c7ef6b-dfe0-44c9-a8ec-13f83aef20fd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx558b9s-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/43c7ef6b-dfe0-44c9-a8ec-13f83aef20fd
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
    body: '{"active":true,"displayName":"Ada sp5mcwxyea9s2","emails":[{"primary":true,"type":"work","value":"sp5mcwxyea9s2-ada@example.com"}],"externalId":"sp5mcwxyea9s2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyea9s2-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxyea9s2","emails":[{"primary":true,"type":"work","value":"sp5mcwxyea9s2-ada@example.com"}],"externalId":"sp5mcwxyea9s2-ada-ext","id":"c63ebfef-656c-4710-8336-8bbc85c4e913","meta":{"created":"2026-01-01T00:05:54.000Z","lastModified":"2026-01-01T00:05:54.000Z","location":"http://localhost/api/v3/scim/v2/Users/c63ebfef-656c-4710-8336-8bbc85c4e913","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyea9s2-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/c63ebfef-656c-4710-8336-8bbc85c4e913
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxyea9s2","emails":[{"primary":true,"type":"work","value":"sp5mcwxyea9s2-ben@example.com"}],"externalId":"sp5mcwxyea9s2-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyea9s2-ben@example.com"}'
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
      {"active":true,"displayName":"Ben sp5mcwxyea9s2","emails":[{"primary":true,"type":"work","value":"sp5mcwxyea9s2-ben@example.com"}],"externalId":"sp5mcwxyea9s2-ben-ext","id":"74ee303b-395d-41a3-8cae-68e53a8376de","meta":{"created":"2026-01-01T00:05:55.000Z","lastModified":"2026-01-01T00:05:55.000Z","location":"http://localhost/api/v3/scim/v2/Users/74ee303b-395d-41a3-8cae-68e53a8376de","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyea9s2-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/74ee303b-395d-41a3-8cae-68e53a8376de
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
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxyea9s2","emails":[{"primary":true,"type":"work","value":"sp5mcwxyea9s2-ada@example.com"}],"externalId":"sp5mcwxyea9s2-ada-ext","id":"c63ebfef-656c-4710-8336-8bbc85c4e913","meta":{"created":"2026-01-01T00:05:54.000Z","lastModified":"2026-01-01T00:05:54.000Z","location":"http://localhost/api/v3/scim/v2/Users/c63ebfef-656c-4710-8336-8bbc85c4e913","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyea9s2-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxafvnpb","emails":[{"primary":true,"type":"work","value":"sp5mcwxafvnpb-ada@example.com"}],"externalId":"sp5mcwxafvnpb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxafvnpb-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxafvnpb","emails":[{"primary":true,"type":"work","value":"sp5mcwxafvnpb-ada@example.com"}],"externalId":"sp5mcwxafvnpb-ada-ext","id":"1248bbf3-1ab4-498d-8e50-fec694774cd0","meta":{"created":"2026-01-01T00:06:16.000Z","lastModified":"2026-01-01T00:06:16.000Z","location":"http://localhost/api/v3/scim/v2/Users/1248bbf3-1ab4-498d-8e50-fec694774cd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxafvnpb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/1248bbf3-1ab4-498d-8e50-fec694774cd0
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxfvbb74","emails":[{"primary":true,"type":"work","value":"sp5mcwxfvbb74-ada@example.com"}],"externalId":"sp5mcwxfvbb74-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfvbb74-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.response.scim-media-type
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxfvbb74","emails":[{"primary":true,"type":"work","value":"sp5mcwxfvbb74-ada@example.com"}],"externalId":"sp5mcwxfvbb74-ada-ext","id":"3f574e0f-356a-402b-8370-949fc1f9f632","meta":{"created":"2026-01-01T00:06:22.000Z","lastModified":"2026-01-01T00:06:22.000Z","location":"http://localhost/api/v3/scim/v2/Users/3f574e0f-356a-402b-8370-949fc1f9f632","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfvbb74-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/3f574e0f-356a-402b-8370-949fc1f9f632
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxjpcrji","emails":[{"primary":true,"type":"work","value":"sp5mcwxjpcrji-ada@example.com"}],"externalId":"sp5mcwxjpcrji-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjpcrji-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxjpcrji","emails":[{"primary":true,"type":"work","value":"sp5mcwxjpcrji-ada@example.com"}],"externalId":"sp5mcwxjpcrji-ada-ext","id":"c7d5597b-1780-4838-a492-7406ca2920d9","meta":{"created":"2026-01-01T00:06:14.000Z","lastModified":"2026-01-01T00:06:14.000Z","location":"http://localhost/api/v3/scim/v2/Users/c7d5597b-1780-4838-a492-7406ca2920d9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjpcrji-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/c7d5597b-1780-4838-a492-7406ca2920d9
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
