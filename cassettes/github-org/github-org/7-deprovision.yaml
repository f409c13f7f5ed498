---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx38ypk2","emails":[{"primary":true,"type":"work","value":"sp5mcwx38ypk2-ada-mail@example.com"}],"externalId":"sp5mcwx38ypk2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx38ypk2-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.deactivate.patch-deletes
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx38ypk2","emails":[{"primary":true,"type":"work","value":"sp5mcwx38ypk2-ada-mail@example.com"}],"externalId":"sp5mcwx38ypk2-ada-ext","id":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db","meta":{"created":"2026-01-01T00:00:14.000Z","lastModified":"2026-01-01T00:00:14.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx38ypk2-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db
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
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.deactivate.patch-deletes
    url: http://localhost/scim/v2/organizations/octo-org/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwx38ypk2","emails":[{"primary":true,"type":"work","value":"sp5mcwx38ypk2-ada-mail@example.com"}],"externalId":"sp5mcwx38ypk2-ada-ext","id":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db","meta":{"created":"2026-01-01T00:00:14.000Z","lastModified":"2026-01-01T00:00:15.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx38ypk2-ada@example.com"}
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
      - github-org.deactivate.patch-deletes
    url: http://localhost/scim/v2/organizations/octo-org/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"6ee4575a-e9e3-4c04-b23f-6a645d3a11db\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"6ee4575a-e9e3-4c04-b23f-6a645d3a11db\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx3lskf9","emails":[{"primary":true,"type":"work","value":"sp5mcwx3lskf9-ada-mail@example.com"}],"externalId":"sp5mcwx3lskf9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3lskf9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.deactivate.put-deletes
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx3lskf9","emails":[{"primary":true,"type":"work","value":"sp5mcwx3lskf9-ada-mail@example.com"}],"externalId":"sp5mcwx3lskf9-ada-ext","id":"c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","meta":{"created":"2026-01-01T00:00:11.000Z","lastModified":"2026-01-01T00:00:11.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3lskf9-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada sp5mcwx3lskf9","emails":[{"primary":true,"type":"work","value":"sp5mcwx3lskf9-ada-mail@example.com"}],"externalId":"sp5mcwx3lskf9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3lskf9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.deactivate.put-deletes
    url: http://localhost/scim/v2/organizations/octo-org/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43
    method: PUT
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwx3lskf9","emails":[{"primary":true,"type":"work","value":"sp5mcwx3lskf9-ada-mail@example.com"}],"externalId":"sp5mcwx3lskf9-ada-ext","id":"c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","meta":{"created":"2026-01-01T00:00:11.000Z","lastModified":"2026-01-01T00:00:12.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3lskf9-ada@example.com"}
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
      - github-org.deactivate.put-deletes
    url: http://localhost/scim/v2/organizations/octo-org/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"c9ff3766-fcca-4a0b-87a0-3cd5d0279b43\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"c9ff3766-fcca-4a0b-87a0-3cd5d0279b43\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxyu9va7","emails":[{"primary":true,"type":"work","value":"sp5mcwxyu9va7-ada-mail@example.com"}],"externalId":"sp5mcwxyu9va7-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyu9va7-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.deactivate.unlisted
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxyu9va7","emails":[{"primary":true,"type":"work","value":"sp5mcwxyu9va7-ada-mail@example.com"}],"externalId":"sp5mcwxyu9va7-ada-ext","id":"d491ee4e-0316-499f-a32a-b677d9dc847d","meta":{"created":"2026-01-01T00:01:21.000Z","lastModified":"2026-01-01T00:01:21.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d491ee4e-0316-499f-a32a-b677d9dc847d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyu9va7-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/d491ee4e-0316-499f-a32a-b677d9dc847d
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
      - github-org.deactivate.unlisted
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=userName%20eq%20%22sp5mcwxyu9va7-ada%40example.com%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxyu9va7","emails":[{"primary":true,"type":"work","value":"sp5mcwxyu9va7-ada-mail@example.com"}],"externalId":"sp5mcwxyu9va7-ada-ext","id":"d491ee4e-0316-499f-a32a-b677d9dc847d","meta":{"created":"2026-01-01T00:01:21.000Z","lastModified":"2026-01-01T00:01:21.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d491ee4e-0316-499f-a32a-b677d9dc847d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyu9va7-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"6cbc9cdc97937b0b"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"active":false}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.deactivate.unlisted
    url: http://localhost/scim/v2/organizations/octo-org/Users/d491ee4e-0316-499f-a32a-b677d9dc847d
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxyu9va7","emails":[{"primary":true,"type":"work","value":"sp5mcwxyu9va7-ada-mail@example.com"}],"externalId":"sp5mcwxyu9va7-ada-ext","id":"d491ee4e-0316-499f-a32a-b677d9dc847d","meta":{"created":"2026-01-01T00:01:21.000Z","lastModified":"2026-01-01T00:01:22.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d491ee4e-0316-499f-a32a-b677d9dc847d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyu9va7-ada@example.com"}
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
      - github-org.deactivate.unlisted
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=userName%20eq%20%22sp5mcwxyu9va7-ada%40example.com%22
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
    body: '{"active":true,"displayName":"Ada sp5mcwxetua51","emails":[{"primary":true,"type":"work","value":"sp5mcwxetua51-ada-mail@example.com"}],"externalId":"sp5mcwxetua51-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxetua51-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.delete
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxetua51","emails":[{"primary":true,"type":"work","value":"sp5mcwxetua51-ada-mail@example.com"}],"externalId":"sp5mcwxetua51-ada-ext","id":"bb0a5151-6249-4d4f-b80f-cbc18820811d","meta":{"created":"2026-01-01T00:00:07.000Z","lastModified":"2026-01-01T00:00:07.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/bb0a5151-6249-4d4f-b80f-cbc18820811d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxetua51-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ben sp5mcwxetua51","emails":[{"primary":true,"type":"work","value":"sp5mcwxetua51-ben-mail@example.com"}],"externalId":"sp5mcwxetua51-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxetua51-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.delete
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxetua51","emails":[{"primary":true,"type":"work","value":"sp5mcwxetua51-ben-mail@example.com"}],"externalId":"sp5mcwxetua51-ben-ext","id":"fad87a5e-92f6-4694-afd2-6ea839782e15","meta":{"created":"2026-01-01T00:00:08.000Z","lastModified":"2026-01-01T00:00:08.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxetua51-ben@example.com"}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.delete
    url: http://localhost/scim/v2/organizations/octo-org/Users/bb0a5151-6249-4d4f-b80f-cbc18820811d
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.delete
    url: http://localhost/scim/v2/organizations/octo-org/Users/bb0a5151-6249-4d4f-b80f-cbc18820811d
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"bb0a5151-6249-4d4f-b80f-cbc18820811d\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"bb0a5151-6249-4d4f-b80f-cbc18820811d\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.delete
    url: http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxetua51","emails":[{"primary":true,"type":"work","value":"sp5mcwxetua51-ben-mail@example.com"}],"externalId":"sp5mcwxetua51-ben-ext","id":"fad87a5e-92f6-4694-afd2-6ea839782e15","meta":{"created":"2026-01-01T00:00:08.000Z","lastModified":"2026-01-01T00:00:08.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxetua51-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"1cb8ddb173fc42f5"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx5vchpo","emails":[{"primary":true,"type":"work","value":"sp5mcwx5vchpo-ada-mail@example.com"}],"externalId":"sp5mcwx5vchpo-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5vchpo-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.deleted-for-good
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx5vchpo","emails":[{"primary":true,"type":"work","value":"sp5mcwx5vchpo-ada-mail@example.com"}],"externalId":"sp5mcwx5vchpo-ada-ext","id":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","meta":{"created":"2026-01-01T00:00:17.000Z","lastModified":"2026-01-01T00:00:17.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5vchpo-ada@example.com"}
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
      X-Scimproof-Scenario:
      - github-org.users.deleted-for-good
    url: http://localhost/scim/v2/organizations/octo-org/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec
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
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"active":true}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.deleted-for-good
    url: http://localhost/scim/v2/organizations/octo-org/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec
    method: PATCH
  response:
    body: |
      {"detail":"there is no User with the id \"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxgtg5w9","emails":[{"primary":true,"type":"work","value":"sp5mcwxgtg5w9-ada-mail@example.com"}],"externalId":"sp5mcwxgtg5w9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgtg5w9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.deleted-unlisted
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxgtg5w9","emails":[{"primary":true,"type":"work","value":"sp5mcwxgtg5w9-ada-mail@example.com"}],"externalId":"sp5mcwxgtg5w9-ada-ext","id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:24.000Z","lastModified":"2026-01-01T00:01:24.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgtg5w9-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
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
      - github-org.users.deleted-unlisted
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=externalId%20eq%20%22sp5mcwxgtg5w9-ada-ext%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxgtg5w9","emails":[{"primary":true,"type":"work","value":"sp5mcwxgtg5w9-ada-mail@example.com"}],"externalId":"sp5mcwxgtg5w9-ada-ext","id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:24.000Z","lastModified":"2026-01-01T00:01:24.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgtg5w9-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"c4e26753a5d12c62"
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
      - github-org.users.deleted-unlisted
    url: http://localhost/scim/v2/organizations/octo-org/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.deleted-unlisted
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=externalId%20eq%20%22sp5mcwxgtg5w9-ada-ext%22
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
    body: '{"active":true,"displayName":"Ada sp5mcwx96sq8x","emails":[{"primary":true,"type":"work","value":"sp5mcwx96sq8x-ada-mail@example.com"}],"externalId":"sp5mcwx96sq8x-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx96sq8x-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.reprovision
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx96sq8x","emails":[{"primary":true,"type":"work","value":"sp5mcwx96sq8x-ada-mail@example.com"}],"externalId":"sp5mcwx96sq8x-ada-ext","id":"d25dc186-65df-4a40-a12b-a3dbfd5f3f62","meta":{"created":"2026-01-01T00:01:26.000Z","lastModified":"2026-01-01T00:01:26.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx96sq8x-ada@example.com"}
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
      X-Scimproof-Scenario:
      - github-org.users.reprovision
    url: http://localhost/scim/v2/organizations/octo-org/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62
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
    body: '{"active":true,"displayName":"Ben sp5mcwx96sq8x","emails":[{"primary":true,"type":"work","value":"sp5mcwx96sq8x-ada-mail@example.com"}],"externalId":"sp5mcwx96sq8x-ada-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx96sq8x-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.reprovision
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwx96sq8x","emails":[{"primary":true,"type":"work","value":"sp5mcwx96sq8x-ada-mail@example.com"}],"externalId":"sp5mcwx96sq8x-ada-ext","id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:28.000Z","lastModified":"2026-01-01T00:01:28.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx96sq8x-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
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
      - github-org.users.reprovision
    url: http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwx96sq8x","emails":[{"primary":true,"type":"work","value":"sp5mcwx96sq8x-ada-mail@example.com"}],"externalId":"sp5mcwx96sq8x-ada-ext","id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:28.000Z","lastModified":"2026-01-01T00:01:28.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx96sq8x-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"2db9b778ee131c02"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
