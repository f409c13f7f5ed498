---
version: 1
interactions:
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.list.no-match
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?startIndex=10000000&count=1
    method: GET
  response:
    body: |
      {"Resources":[],"itemsPerPage":0,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":10000000,"totalResults":0}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxlo6k0f-ada-mail@example.com"}],"externalId":"sp5mcwxlo6k0f-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlo6k0f-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.list.whole
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxlo6k0f-ada-mail@example.com"}],"externalId":"sp5mcwxlo6k0f-ada-ext","groups":[],"id":"e37d6073-f7af-413b-a352-0296878837ba","meta":{"created":"2026-01-01T00:02:52.000Z","lastModified":"2026-01-01T00:02:52.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/e37d6073-f7af-413b-a352-0296878837ba","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlo6k0f-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/e37d6073-f7af-413b-a352-0296878837ba
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxlo6k0f-ben-mail@example.com"}],"externalId":"sp5mcwxlo6k0f-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlo6k0f-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.list.whole
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxlo6k0f-ben-mail@example.com"}],"externalId":"sp5mcwxlo6k0f-ben-ext","groups":[],"id":"dc1988c4-85c7-4c72-b78d-e25935513561","meta":{"created":"2026-01-01T00:02:53.000Z","lastModified":"2026-01-01T00:02:53.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/dc1988c4-85c7-4c72-b78d-e25935513561","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlo6k0f-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/dc1988c4-85c7-4c72-b78d-e25935513561
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"active":false}}]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.list.whole
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/dc1988c4-85c7-4c72-b78d-e25935513561
    method: PATCH
  response:
    body: |
      {"active":false,"emails":[{"primary":true,"type":"work","value":"sp5mcwxlo6k0f-ben-mail@example.com"}],"externalId":"sp5mcwxlo6k0f-ben-ext","groups":[],"id":"dc1988c4-85c7-4c72-b78d-e25935513561","meta":{"created":"2026-01-01T00:02:53.000Z","lastModified":"2026-01-01T00:02:54.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/dc1988c4-85c7-4c72-b78d-e25935513561","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlo6k0f-ben@example.com"}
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
      - github-enterprise-2020.list.whole
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?startIndex=1&count=100
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxlo6k0f-ada-mail@example.com"}],"externalId":"sp5mcwxlo6k0f-ada-ext","groups":[],"id":"e37d6073-f7af-413b-a352-0296878837ba","meta":{"created":"2026-01-01T00:02:52.000Z","lastModified":"2026-01-01T00:02:52.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/e37d6073-f7af-413b-a352-0296878837ba","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlo6k0f-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxxytyzn-ada-mail@example.com"}],"externalId":"sp5mcwxxytyzn-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxytyzn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.list.whole-lacks-deleted
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxxytyzn-ada-mail@example.com"}],"externalId":"sp5mcwxxytyzn-ada-ext","groups":[],"id":"1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","meta":{"created":"2026-01-01T00:02:44.000Z","lastModified":"2026-01-01T00:02:44.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxytyzn-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxxytyzn-ben-mail@example.com"}],"externalId":"sp5mcwxxytyzn-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxytyzn-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.list.whole-lacks-deleted
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxxytyzn-ben-mail@example.com"}],"externalId":"sp5mcwxxytyzn-ben-ext","groups":[],"id":"6b9fab21-cfa8-43b6-947a-c413f06829ea","meta":{"created":"2026-01-01T00:02:45.000Z","lastModified":"2026-01-01T00:02:45.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6b9fab21-cfa8-43b6-947a-c413f06829ea","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxytyzn-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/6b9fab21-cfa8-43b6-947a-c413f06829ea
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
      - github-enterprise-2020.list.whole-lacks-deleted
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/6b9fab21-cfa8-43b6-947a-c413f06829ea
    method: DELETE
  response:
    body: ""
    headers:
      Server:
      - scimproof
    status: No Content
    code: 204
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
      - github-enterprise-2020.list.whole-lacks-deleted
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxxytyzn-ada-mail@example.com"}],"externalId":"sp5mcwxxytyzn-ada-ext","groups":[],"id":"1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","meta":{"created":"2026-01-01T00:02:44.000Z","lastModified":"2026-01-01T00:02:44.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxytyzn-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      - github-enterprise-2020.list.whole-lacks-deleted
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?startIndex=1&count=100
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxxytyzn-ada-mail@example.com"}],"externalId":"sp5mcwxxytyzn-ada-ext","groups":[],"id":"1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","meta":{"created":"2026-01-01T00:02:44.000Z","lastModified":"2026-01-01T00:02:44.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxytyzn-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxbgnydd-ada-mail@example.com"}],"externalId":"sp5mcwxbgnydd-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbgnydd-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.paging.users
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxbgnydd-ada-mail@example.com"}],"externalId":"sp5mcwxbgnydd-ada-ext","groups":[],"id":"5edc6164-b877-4857-8203-29c1d49ad70b","meta":{"created":"2026-01-01T00:02:40.000Z","lastModified":"2026-01-01T00:02:40.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/5edc6164-b877-4857-8203-29c1d49ad70b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbgnydd-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/5edc6164-b877-4857-8203-29c1d49ad70b
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxbgnydd-ben-mail@example.com"}],"externalId":"sp5mcwxbgnydd-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbgnydd-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.paging.users
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxbgnydd-ben-mail@example.com"}],"externalId":"sp5mcwxbgnydd-ben-ext","groups":[],"id":"6bcc5a20-074c-4ee2-9f5e-6975630a0c19","meta":{"created":"2026-01-01T00:02:41.000Z","lastModified":"2026-01-01T00:02:41.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6bcc5a20-074c-4ee2-9f5e-6975630a0c19","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbgnydd-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/6bcc5a20-074c-4ee2-9f5e-6975630a0c19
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
      - github-enterprise-2020.paging.users
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?count=2
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxbgnydd-ada-mail@example.com"}],"externalId":"sp5mcwxbgnydd-ada-ext","groups":[],"id":"5edc6164-b877-4857-8203-29c1d49ad70b","meta":{"created":"2026-01-01T00:02:40.000Z","lastModified":"2026-01-01T00:02:40.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/5edc6164-b877-4857-8203-29c1d49ad70b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbgnydd-ada@example.com"},{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxbgnydd-ben-mail@example.com"}],"externalId":"sp5mcwxbgnydd-ben-ext","groups":[],"id":"6bcc5a20-074c-4ee2-9f5e-6975630a0c19","meta":{"created":"2026-01-01T00:02:41.000Z","lastModified":"2026-01-01T00:02:41.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6bcc5a20-074c-4ee2-9f5e-6975630a0c19","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbgnydd-ben@example.com"}],"itemsPerPage":2,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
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
      - github-enterprise-2020.paging.users
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxbgnydd-ada-mail@example.com"}],"externalId":"sp5mcwxbgnydd-ada-ext","groups":[],"id":"5edc6164-b877-4857-8203-29c1d49ad70b","meta":{"created":"2026-01-01T00:02:40.000Z","lastModified":"2026-01-01T00:02:40.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/5edc6164-b877-4857-8203-29c1d49ad70b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbgnydd-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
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
      - github-enterprise-2020.paging.users
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?startIndex=2&count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxbgnydd-ben-mail@example.com"}],"externalId":"sp5mcwxbgnydd-ben-ext","groups":[],"id":"6bcc5a20-074c-4ee2-9f5e-6975630a0c19","meta":{"created":"2026-01-01T00:02:41.000Z","lastModified":"2026-01-01T00:02:41.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6bcc5a20-074c-4ee2-9f5e-6975630a0c19","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbgnydd-ben@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":2,"totalResults":2}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxztl8sp-ada-mail@example.com"}],"externalId":"sp5mcwxztl8sp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxztl8sp-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.users.get
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxztl8sp-ada-mail@example.com"}],"externalId":"sp5mcwxztl8sp-ada-ext","groups":[],"id":"eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","meta":{"created":"2026-01-01T00:01:21.000Z","lastModified":"2026-01-01T00:01:21.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxztl8sp-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxztl8sp-ben-mail@example.com"}],"externalId":"sp5mcwxztl8sp-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxztl8sp-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.users.get
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxztl8sp-ben-mail@example.com"}],"externalId":"sp5mcwxztl8sp-ben-ext","groups":[],"id":"d491ee4e-0316-499f-a32a-b677d9dc847d","meta":{"created":"2026-01-01T00:01:22.000Z","lastModified":"2026-01-01T00:01:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d491ee4e-0316-499f-a32a-b677d9dc847d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxztl8sp-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/d491ee4e-0316-499f-a32a-b677d9dc847d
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
      - github-enterprise-2020.users.get
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxztl8sp-ada-mail@example.com"}],"externalId":"sp5mcwxztl8sp-ada-ext","groups":[],"id":"eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","meta":{"created":"2026-01-01T00:01:21.000Z","lastModified":"2026-01-01T00:01:21.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxztl8sp-ada@example.com"}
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
      - github-enterprise-2020.users.unknown-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2beb8af6-f0fe-4000-8000-15c630f0fd3e
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"2beb8af6-f0fe-4000-8000-15c630f0fd3e\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-15c630f0fd3e\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxxnqc48-ada-mail@example.com"}],"externalId":"sp5mcwxxnqc48-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxnqc48-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.users.unknown-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2beb8af6-f0fe-4000-8000-15c630f0fd3e
    method: PUT
  response:
    body: |
      {"detail":"there is no User with the id \"2beb8af6-f0fe-4000-8000-15c630f0fd3e\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-15c630f0fd3e\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: |-
      {
        "schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
        "Operations": [{"op": "replace", "path": "name.familyName", "value": "Lovelace"}]
      }
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.users.unknown-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2beb8af6-f0fe-4000-8000-15c630f0fd3e
    method: PATCH
  response:
    body: |
      {"detail":"there is no User with the id \"2beb8af6-f0fe-4000-8000-15c630f0fd3e\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-15c630f0fd3e\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.users.unknown-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2beb8af6-f0fe-4000-8000-15c630f0fd3e
    method: DELETE
  response:
    body: |
      {"detail":"there is no User with the id \"2beb8af6-f0fe-4000-8000-15c630f0fd3e\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-15c630f0fd3e\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
