---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx38ypk2","emails":[{"primary":true,"type":"work","value":"sp5mcwx38ypk2-ada@example.com"}],"externalId":"sp5mcwx38ypk2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx38ypk2-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx38ypk2","emails":[{"primary":true,"type":"work","value":"sp5mcwx38ypk2-ada@example.com"}],"externalId":"sp5mcwx38ypk2-ada-ext","id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","meta":{"created":"2026-01-01T00:00:46.000Z","lastModified":"2026-01-01T00:00:46.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx38ypk2-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106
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
      - github-org.deactivate.patch-deletes
    url: http://localhost/scim/v2/organizations/octo-org/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx38ypk2","emails":[{"primary":true,"type":"work","value":"sp5mcwx38ypk2-ada@example.com"}],"externalId":"sp5mcwx38ypk2-ada-ext","id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","meta":{"created":"2026-01-01T00:00:46.000Z","lastModified":"2026-01-01T00:00:46.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx38ypk2-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"837415e291091b7c"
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
      - github-org.deactivate.patch-deletes
    url: http://localhost/scim/v2/organizations/octo-org/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwx38ypk2","emails":[{"primary":true,"type":"work","value":"sp5mcwx38ypk2-ada@example.com"}],"externalId":"sp5mcwx38ypk2-ada-ext","id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","meta":{"created":"2026-01-01T00:00:46.000Z","lastModified":"2026-01-01T00:00:47.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx38ypk2-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"f1e1eb7b-96e1-451d-bfba-582575f1c106\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"f1e1eb7b-96e1-451d-bfba-582575f1c106\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx3lskf9","emails":[{"primary":true,"type":"work","value":"sp5mcwx3lskf9-ada@example.com"}],"externalId":"sp5mcwx3lskf9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3lskf9-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx3lskf9","emails":[{"primary":true,"type":"work","value":"sp5mcwx3lskf9-ada@example.com"}],"externalId":"sp5mcwx3lskf9-ada-ext","id":"abe7f437-1e9b-4e69-b613-7e6ce5693359","meta":{"created":"2026-01-01T00:00:43.000Z","lastModified":"2026-01-01T00:00:43.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3lskf9-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359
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
      - github-org.deactivate.put-deletes
    url: http://localhost/scim/v2/organizations/octo-org/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx3lskf9","emails":[{"primary":true,"type":"work","value":"sp5mcwx3lskf9-ada@example.com"}],"externalId":"sp5mcwx3lskf9-ada-ext","id":"abe7f437-1e9b-4e69-b613-7e6ce5693359","meta":{"created":"2026-01-01T00:00:43.000Z","lastModified":"2026-01-01T00:00:43.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3lskf9-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"c1888377a88880ea"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada sp5mcwx3lskf9","emails":[{"primary":true,"type":"work","value":"sp5mcwx3lskf9-ada@example.com"}],"externalId":"sp5mcwx3lskf9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3lskf9-ada@example.com"}'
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359
    method: PUT
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwx3lskf9","emails":[{"primary":true,"type":"work","value":"sp5mcwx3lskf9-ada@example.com"}],"externalId":"sp5mcwx3lskf9-ada-ext","id":"abe7f437-1e9b-4e69-b613-7e6ce5693359","meta":{"created":"2026-01-01T00:00:43.000Z","lastModified":"2026-01-01T00:00:44.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3lskf9-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"abe7f437-1e9b-4e69-b613-7e6ce5693359\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"abe7f437-1e9b-4e69-b613-7e6ce5693359\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxyu9va7","emails":[{"primary":true,"type":"work","value":"sp5mcwxyu9va7-ada@example.com"}],"externalId":"sp5mcwxyu9va7-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyu9va7-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxyu9va7","emails":[{"primary":true,"type":"work","value":"sp5mcwxyu9va7-ada@example.com"}],"externalId":"sp5mcwxyu9va7-ada-ext","id":"8f6c5cd1-c035-47fb-8d72-526aa4908017","meta":{"created":"2026-01-01T00:01:37.000Z","lastModified":"2026-01-01T00:01:37.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyu9va7-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017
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
      - github-org.deactivate.unlisted
    url: http://localhost/scim/v2/organizations/octo-org/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxyu9va7","emails":[{"primary":true,"type":"work","value":"sp5mcwxyu9va7-ada@example.com"}],"externalId":"sp5mcwxyu9va7-ada-ext","id":"8f6c5cd1-c035-47fb-8d72-526aa4908017","meta":{"created":"2026-01-01T00:01:37.000Z","lastModified":"2026-01-01T00:01:38.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyu9va7-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ada sp5mcwxetua51","emails":[{"primary":true,"type":"work","value":"sp5mcwxetua51-ada@example.com"}],"externalId":"sp5mcwxetua51-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxetua51-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxetua51","emails":[{"primary":true,"type":"work","value":"sp5mcwxetua51-ada@example.com"}],"externalId":"sp5mcwxetua51-ada-ext","id":"5bba64de-3625-48e9-a873-83fa148eb2ca","meta":{"created":"2026-01-01T00:00:21.000Z","lastModified":"2026-01-01T00:00:21.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxetua51-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/5bba64de-3625-48e9-a873-83fa148eb2ca
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxetua51","emails":[{"primary":true,"type":"work","value":"sp5mcwxetua51-ben@example.com"}],"externalId":"sp5mcwxetua51-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxetua51-ben@example.com"}'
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
      {"active":true,"displayName":"Ben sp5mcwxetua51","emails":[{"primary":true,"type":"work","value":"sp5mcwxetua51-ben@example.com"}],"externalId":"sp5mcwxetua51-ben-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","meta":{"created":"2026-01-01T00:00:22.000Z","lastModified":"2026-01-01T00:00:22.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxetua51-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/99081a5c-ab9a-4191-8b37-0918a7269856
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/5bba64de-3625-48e9-a873-83fa148eb2ca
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/5bba64de-3625-48e9-a873-83fa148eb2ca
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"5bba64de-3625-48e9-a873-83fa148eb2ca\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"5bba64de-3625-48e9-a873-83fa148eb2ca\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/99081a5c-ab9a-4191-8b37-0918a7269856
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxetua51","emails":[{"primary":true,"type":"work","value":"sp5mcwxetua51-ben@example.com"}],"externalId":"sp5mcwxetua51-ben-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","meta":{"created":"2026-01-01T00:00:22.000Z","lastModified":"2026-01-01T00:00:22.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxetua51-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"af2ef978cc7a59e9"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx5vchpo","emails":[{"primary":true,"type":"work","value":"sp5mcwx5vchpo-ada@example.com"}],"externalId":"sp5mcwx5vchpo-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5vchpo-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx5vchpo","emails":[{"primary":true,"type":"work","value":"sp5mcwx5vchpo-ada@example.com"}],"externalId":"sp5mcwx5vchpo-ada-ext","id":"eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","meta":{"created":"2026-01-01T00:01:42.000Z","lastModified":"2026-01-01T00:01:42.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5vchpo-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8
    method: PATCH
  response:
    body: |
      {"detail":"there is no User with the id \"eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxgtg5w9","emails":[{"primary":true,"type":"work","value":"sp5mcwxgtg5w9-ada@example.com"}],"externalId":"sp5mcwxgtg5w9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgtg5w9-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxgtg5w9","emails":[{"primary":true,"type":"work","value":"sp5mcwxgtg5w9-ada@example.com"}],"externalId":"sp5mcwxgtg5w9-ada-ext","id":"85605ec8-a8b0-4d18-8e9e-d1dbb517c807","meta":{"created":"2026-01-01T00:01:40.000Z","lastModified":"2026-01-01T00:01:40.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/85605ec8-a8b0-4d18-8e9e-d1dbb517c807","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgtg5w9-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/85605ec8-a8b0-4d18-8e9e-d1dbb517c807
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/85605ec8-a8b0-4d18-8e9e-d1dbb517c807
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
    body: '{"active":true,"displayName":"Ada sp5mcwx96sq8x","emails":[{"primary":true,"type":"work","value":"sp5mcwx96sq8x-ada@example.com"}],"externalId":"sp5mcwx96sq8x-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx96sq8x-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx96sq8x","emails":[{"primary":true,"type":"work","value":"sp5mcwx96sq8x-ada@example.com"}],"externalId":"sp5mcwx96sq8x-ada-ext","id":"b8717601-927b-4b22-ad79-dee8f55b94dc","meta":{"created":"2026-01-01T00:00:27.000Z","lastModified":"2026-01-01T00:00:27.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx96sq8x-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc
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
    body: '{"active":true,"displayName":"Ben sp5mcwx96sq8x","emails":[{"primary":true,"type":"work","value":"sp5mcwx96sq8x-ada@example.com"}],"externalId":"sp5mcwx96sq8x-ada-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx96sq8x-ada@example.com"}'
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
      {"active":true,"displayName":"Ben sp5mcwx96sq8x","emails":[{"primary":true,"type":"work","value":"sp5mcwx96sq8x-ada@example.com"}],"externalId":"sp5mcwx96sq8x-ada-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","meta":{"created":"2026-01-01T00:00:29.000Z","lastModified":"2026-01-01T00:00:29.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx96sq8x-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/fc415046-512b-4e91-8c04-e353ea6c6722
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/fc415046-512b-4e91-8c04-e353ea6c6722
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwx96sq8x","emails":[{"primary":true,"type":"work","value":"sp5mcwx96sq8x-ada@example.com"}],"externalId":"sp5mcwx96sq8x-ada-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","meta":{"created":"2026-01-01T00:00:29.000Z","lastModified":"2026-01-01T00:00:29.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx96sq8x-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"de7fa88ff53cd917"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
