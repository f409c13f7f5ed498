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
      {"active":true,"displayName":"Ada sp5mcwx38ypk2","emails":[{"primary":true,"type":"work","value":"sp5mcwx38ypk2-ada-mail@example.com"}],"externalId":"sp5mcwx38ypk2-ada-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","meta":{"created":"2026-01-01T00:00:20.000Z","lastModified":"2026-01-01T00:00:20.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx38ypk2-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/99081a5c-ab9a-4191-8b37-0918a7269856
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwx38ypk2","emails":[{"primary":true,"type":"work","value":"sp5mcwx38ypk2-ada-mail@example.com"}],"externalId":"sp5mcwx38ypk2-ada-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","meta":{"created":"2026-01-01T00:00:20.000Z","lastModified":"2026-01-01T00:00:21.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx38ypk2-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/99081a5c-ab9a-4191-8b37-0918a7269856
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"99081a5c-ab9a-4191-8b37-0918a7269856\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"99081a5c-ab9a-4191-8b37-0918a7269856\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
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
      {"active":true,"displayName":"Ada sp5mcwx3lskf9","emails":[{"primary":true,"type":"work","value":"sp5mcwx3lskf9-ada-mail@example.com"}],"externalId":"sp5mcwx3lskf9-ada-ext","id":"5bba64de-3625-48e9-a873-83fa148eb2ca","meta":{"created":"2026-01-01T00:00:17.000Z","lastModified":"2026-01-01T00:00:17.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3lskf9-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/5bba64de-3625-48e9-a873-83fa148eb2ca
    method: PUT
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwx3lskf9","emails":[{"primary":true,"type":"work","value":"sp5mcwx3lskf9-ada-mail@example.com"}],"externalId":"sp5mcwx3lskf9-ada-ext","id":"5bba64de-3625-48e9-a873-83fa148eb2ca","meta":{"created":"2026-01-01T00:00:17.000Z","lastModified":"2026-01-01T00:00:18.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3lskf9-ada@example.com"}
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
      {"active":true,"displayName":"Ada sp5mcwxyu9va7","emails":[{"primary":true,"type":"work","value":"sp5mcwxyu9va7-ada-mail@example.com"}],"externalId":"sp5mcwxyu9va7-ada-ext","id":"cd91781a-c307-4b82-b0da-ba6b16952c50","meta":{"created":"2026-01-01T00:01:29.000Z","lastModified":"2026-01-01T00:01:29.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/cd91781a-c307-4b82-b0da-ba6b16952c50","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyu9va7-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/cd91781a-c307-4b82-b0da-ba6b16952c50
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
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxyu9va7","emails":[{"primary":true,"type":"work","value":"sp5mcwxyu9va7-ada-mail@example.com"}],"externalId":"sp5mcwxyu9va7-ada-ext","id":"cd91781a-c307-4b82-b0da-ba6b16952c50","meta":{"created":"2026-01-01T00:01:29.000Z","lastModified":"2026-01-01T00:01:29.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/cd91781a-c307-4b82-b0da-ba6b16952c50","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyu9va7-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"c314f774b848e793"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/cd91781a-c307-4b82-b0da-ba6b16952c50
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxyu9va7","emails":[{"primary":true,"type":"work","value":"sp5mcwxyu9va7-ada-mail@example.com"}],"externalId":"sp5mcwxyu9va7-ada-ext","id":"cd91781a-c307-4b82-b0da-ba6b16952c50","meta":{"created":"2026-01-01T00:01:29.000Z","lastModified":"2026-01-01T00:01:30.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/cd91781a-c307-4b82-b0da-ba6b16952c50","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyu9va7-ada@example.com"}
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
      {"active":true,"displayName":"Ada sp5mcwxetua51","emails":[{"primary":true,"type":"work","value":"sp5mcwxetua51-ada-mail@example.com"}],"externalId":"sp5mcwxetua51-ada-ext","id":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db","meta":{"created":"2026-01-01T00:00:13.000Z","lastModified":"2026-01-01T00:00:13.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxetua51-ada@example.com"}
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
      {"active":true,"displayName":"Ben sp5mcwxetua51","emails":[{"primary":true,"type":"work","value":"sp5mcwxetua51-ben-mail@example.com"}],"externalId":"sp5mcwxetua51-ben-ext","id":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","meta":{"created":"2026-01-01T00:00:14.000Z","lastModified":"2026-01-01T00:00:14.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxetua51-ben@example.com"}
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
      - github-org.users.delete
    url: http://localhost/scim/v2/organizations/octo-org/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.delete
    url: http://localhost/scim/v2/organizations/octo-org/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxetua51","emails":[{"primary":true,"type":"work","value":"sp5mcwxetua51-ben-mail@example.com"}],"externalId":"sp5mcwxetua51-ben-ext","id":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","meta":{"created":"2026-01-01T00:00:14.000Z","lastModified":"2026-01-01T00:00:14.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxetua51-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"b46160a8cc8536b4"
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
      {"active":true,"displayName":"Ada sp5mcwx5vchpo","emails":[{"primary":true,"type":"work","value":"sp5mcwx5vchpo-ada-mail@example.com"}],"externalId":"sp5mcwx5vchpo-ada-ext","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","meta":{"created":"2026-01-01T00:00:23.000Z","lastModified":"2026-01-01T00:00:23.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5vchpo-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f
    method: PATCH
  response:
    body: |
      {"detail":"there is no User with the id \"3c771e62-1fe7-4c20-9a5c-a58b3db6006f\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"3c771e62-1fe7-4c20-9a5c-a58b3db6006f\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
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
      {"active":true,"displayName":"Ada sp5mcwxgtg5w9","emails":[{"primary":true,"type":"work","value":"sp5mcwxgtg5w9-ada-mail@example.com"}],"externalId":"sp5mcwxgtg5w9-ada-ext","id":"75866c85-f396-416f-9688-a4463e6d1b94","meta":{"created":"2026-01-01T00:01:32.000Z","lastModified":"2026-01-01T00:01:32.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/75866c85-f396-416f-9688-a4463e6d1b94","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgtg5w9-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/75866c85-f396-416f-9688-a4463e6d1b94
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
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxgtg5w9","emails":[{"primary":true,"type":"work","value":"sp5mcwxgtg5w9-ada-mail@example.com"}],"externalId":"sp5mcwxgtg5w9-ada-ext","id":"75866c85-f396-416f-9688-a4463e6d1b94","meta":{"created":"2026-01-01T00:01:32.000Z","lastModified":"2026-01-01T00:01:32.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/75866c85-f396-416f-9688-a4463e6d1b94","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgtg5w9-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"dedc56f99b853f37"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/75866c85-f396-416f-9688-a4463e6d1b94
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
      {"active":true,"displayName":"Ada sp5mcwx96sq8x","emails":[{"primary":true,"type":"work","value":"sp5mcwx96sq8x-ada-mail@example.com"}],"externalId":"sp5mcwx96sq8x-ada-ext","id":"977e242a-4965-468b-aca0-6a3714b73323","meta":{"created":"2026-01-01T00:01:34.000Z","lastModified":"2026-01-01T00:01:34.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/977e242a-4965-468b-aca0-6a3714b73323","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx96sq8x-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/977e242a-4965-468b-aca0-6a3714b73323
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/977e242a-4965-468b-aca0-6a3714b73323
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
      {"active":true,"displayName":"Ben sp5mcwx96sq8x","emails":[{"primary":true,"type":"work","value":"sp5mcwx96sq8x-ada-mail@example.com"}],"externalId":"sp5mcwx96sq8x-ada-ext","id":"0d89e446-73ab-4428-a244-ec0b942ab5df","meta":{"created":"2026-01-01T00:01:36.000Z","lastModified":"2026-01-01T00:01:36.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/0d89e446-73ab-4428-a244-ec0b942ab5df","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx96sq8x-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/0d89e446-73ab-4428-a244-ec0b942ab5df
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/0d89e446-73ab-4428-a244-ec0b942ab5df
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwx96sq8x","emails":[{"primary":true,"type":"work","value":"sp5mcwx96sq8x-ada-mail@example.com"}],"externalId":"sp5mcwx96sq8x-ada-ext","id":"0d89e446-73ab-4428-a244-ec0b942ab5df","meta":{"created":"2026-01-01T00:01:36.000Z","lastModified":"2026-01-01T00:01:36.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/0d89e446-73ab-4428-a244-ec0b942ab5df","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx96sq8x-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"0bdc5822a0ee4e10"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
