---
version: 1
interactions:
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx0rku26-ada@example.com"}],"externalId":"sp5mcwx0rku26-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0rku26-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.deactivate.patch-deletes
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx0rku26-ada@example.com"}],"externalId":"sp5mcwx0rku26-ada-ext","id":"b8717601-927b-4b22-ad79-dee8f55b94dc","meta":{"created":"2026-01-01T00:00:26.000Z","lastModified":"2026-01-01T00:00:26.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0rku26-ada@example.com"}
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.deactivate.patch-deletes
    url: http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx0rku26-ada@example.com"}],"externalId":"sp5mcwx0rku26-ada-ext","id":"b8717601-927b-4b22-ad79-dee8f55b94dc","meta":{"created":"2026-01-01T00:00:26.000Z","lastModified":"2026-01-01T00:00:26.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0rku26-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"36764d3fbaf3aaa4"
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
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.deactivate.patch-deletes
    url: http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc
    method: PATCH
  response:
    body: |
      {"active":false,"emails":[{"primary":true,"type":"work","value":"sp5mcwx0rku26-ada@example.com"}],"externalId":"sp5mcwx0rku26-ada-ext","id":"b8717601-927b-4b22-ad79-dee8f55b94dc","meta":{"created":"2026-01-01T00:00:26.000Z","lastModified":"2026-01-01T00:00:27.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0rku26-ada@example.com"}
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
      - github-org-2020.deactivate.patch-deletes
    url: http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"b8717601-927b-4b22-ad79-dee8f55b94dc\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"b8717601-927b-4b22-ad79-dee8f55b94dc\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx47ii74-ada@example.com"}],"externalId":"sp5mcwx47ii74-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx47ii74-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.deactivate.put-deletes
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx47ii74-ada@example.com"}],"externalId":"sp5mcwx47ii74-ada-ext","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","meta":{"created":"2026-01-01T00:00:23.000Z","lastModified":"2026-01-01T00:00:23.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx47ii74-ada@example.com"}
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.deactivate.put-deletes
    url: http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx47ii74-ada@example.com"}],"externalId":"sp5mcwx47ii74-ada-ext","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","meta":{"created":"2026-01-01T00:00:23.000Z","lastModified":"2026-01-01T00:00:23.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx47ii74-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"71ac070e42a40cd6"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"emails":[{"primary":true,"type":"work","value":"sp5mcwx47ii74-ada@example.com"}],"externalId":"sp5mcwx47ii74-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx47ii74-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.deactivate.put-deletes
    url: http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f
    method: PUT
  response:
    body: |
      {"active":false,"emails":[{"primary":true,"type":"work","value":"sp5mcwx47ii74-ada@example.com"}],"externalId":"sp5mcwx47ii74-ada-ext","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","meta":{"created":"2026-01-01T00:00:23.000Z","lastModified":"2026-01-01T00:00:24.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx47ii74-ada@example.com"}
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
      - github-org-2020.deactivate.put-deletes
    url: http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f
    method: GET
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
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxp1po9y-ada@example.com"}],"externalId":"sp5mcwxp1po9y-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxp1po9y-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.deactivate.unlisted
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxp1po9y-ada@example.com"}],"externalId":"sp5mcwxp1po9y-ada-ext","id":"d491ee4e-0316-499f-a32a-b677d9dc847d","meta":{"created":"2026-01-01T00:01:16.000Z","lastModified":"2026-01-01T00:01:16.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d491ee4e-0316-499f-a32a-b677d9dc847d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxp1po9y-ada@example.com"}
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
      - github-org-2020.deactivate.unlisted
    url: http://localhost/scim/v2/organizations/octo-org/Users/d491ee4e-0316-499f-a32a-b677d9dc847d
    method: PATCH
  response:
    body: |
      {"active":false,"emails":[{"primary":true,"type":"work","value":"sp5mcwxp1po9y-ada@example.com"}],"externalId":"sp5mcwxp1po9y-ada-ext","id":"d491ee4e-0316-499f-a32a-b677d9dc847d","meta":{"created":"2026-01-01T00:01:16.000Z","lastModified":"2026-01-01T00:01:17.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d491ee4e-0316-499f-a32a-b677d9dc847d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxp1po9y-ada@example.com"}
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
      - github-org-2020.deactivate.unlisted
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=userName%20eq%20%22sp5mcwxp1po9y-ada%40example.com%22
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
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx6o63i7-ada@example.com"}],"externalId":"sp5mcwx6o63i7-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6o63i7-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.users.delete
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx6o63i7-ada@example.com"}],"externalId":"sp5mcwx6o63i7-ada-ext","id":"bb0a5151-6249-4d4f-b80f-cbc18820811d","meta":{"created":"2026-01-01T00:00:07.000Z","lastModified":"2026-01-01T00:00:07.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/bb0a5151-6249-4d4f-b80f-cbc18820811d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6o63i7-ada@example.com"}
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
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx6o63i7-ben@example.com"}],"externalId":"sp5mcwx6o63i7-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6o63i7-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.users.delete
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx6o63i7-ben@example.com"}],"externalId":"sp5mcwx6o63i7-ben-ext","id":"fad87a5e-92f6-4694-afd2-6ea839782e15","meta":{"created":"2026-01-01T00:00:08.000Z","lastModified":"2026-01-01T00:00:08.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6o63i7-ben@example.com"}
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.users.delete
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.users.delete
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.users.delete
    url: http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx6o63i7-ben@example.com"}],"externalId":"sp5mcwx6o63i7-ben-ext","id":"fad87a5e-92f6-4694-afd2-6ea839782e15","meta":{"created":"2026-01-01T00:00:08.000Z","lastModified":"2026-01-01T00:00:08.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6o63i7-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"e79169c27c037112"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxboo7jw-ada@example.com"}],"externalId":"sp5mcwxboo7jw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxboo7jw-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.users.deleted-for-good
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxboo7jw-ada@example.com"}],"externalId":"sp5mcwxboo7jw-ada-ext","id":"d25dc186-65df-4a40-a12b-a3dbfd5f3f62","meta":{"created":"2026-01-01T00:01:21.000Z","lastModified":"2026-01-01T00:01:21.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxboo7jw-ada@example.com"}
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.users.deleted-for-good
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
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"active":true}}]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.users.deleted-for-good
    url: http://localhost/scim/v2/organizations/octo-org/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62
    method: PATCH
  response:
    body: |
      {"detail":"there is no User with the id \"d25dc186-65df-4a40-a12b-a3dbfd5f3f62\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"d25dc186-65df-4a40-a12b-a3dbfd5f3f62\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxfst5zl-ada@example.com"}],"externalId":"sp5mcwxfst5zl-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfst5zl-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.users.deleted-unlisted
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxfst5zl-ada@example.com"}],"externalId":"sp5mcwxfst5zl-ada-ext","id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:19.000Z","lastModified":"2026-01-01T00:01:19.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfst5zl-ada@example.com"}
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.users.deleted-unlisted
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.users.deleted-unlisted
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=externalId%20eq%20%22sp5mcwxfst5zl-ada-ext%22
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
