---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxudexgs","emails":[{"primary":true,"type":"work","value":"sp5mcwxudexgs-ada@example.com"}],"externalId":"sp5mcwxudexgs-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxudexgs-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.addressing.organization-in-any-case
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxudexgs","emails":[{"primary":true,"type":"work","value":"sp5mcwxudexgs-ada@example.com"}],"externalId":"sp5mcwxudexgs-ada-ext","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","meta":{"created":"2026-01-01T00:00:25.000Z","lastModified":"2026-01-01T00:00:25.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxudexgs-ada@example.com"}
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
      - github-org.addressing.organization-in-any-case
    url: http://localhost/scim/v2/organizations/OCTO-ORG/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxudexgs","emails":[{"primary":true,"type":"work","value":"sp5mcwxudexgs-ada@example.com"}],"externalId":"sp5mcwxudexgs-ada-ext","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","meta":{"created":"2026-01-01T00:00:25.000Z","lastModified":"2026-01-01T00:00:25.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxudexgs-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"b6b227bf8443f801"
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
      - github-org.addressing.organization-in-any-case
    url: http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxudexgs","emails":[{"primary":true,"type":"work","value":"sp5mcwxudexgs-ada@example.com"}],"externalId":"sp5mcwxudexgs-ada-ext","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","meta":{"created":"2026-01-01T00:00:25.000Z","lastModified":"2026-01-01T00:00:25.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxudexgs-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"b6b227bf8443f801"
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
      - github-org.addressing.users-is-case-sensitive
    url: http://localhost/scim/v2/organizations/octo-org/users?count=1
    method: GET
  response:
    body: |
      {"detail":"there is no endpoint \"/users\"; endpoint names are case-sensitive","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no endpoint \"/users\"; endpoint names are case-sensitive","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx8lz5dl","emails":[{"primary":true,"type":"work","value":"sp5mcwx8lz5dl-ada@example.com"}],"externalId":"sp5mcwx8lz5dl-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8lz5dl-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.headers.accept-github
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx8lz5dl","emails":[{"primary":true,"type":"work","value":"sp5mcwx8lz5dl-ada@example.com"}],"externalId":"sp5mcwx8lz5dl-ada-ext","id":"7ad1417d-e129-4b1e-bbaa-9754e461f352","meta":{"created":"2026-01-01T00:00:33.000Z","lastModified":"2026-01-01T00:00:33.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8lz5dl-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352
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
      - application/vnd.github+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.headers.accept-github
    url: http://localhost/scim/v2/organizations/octo-org/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx8lz5dl","emails":[{"primary":true,"type":"work","value":"sp5mcwx8lz5dl-ada@example.com"}],"externalId":"sp5mcwx8lz5dl-ada-ext","id":"7ad1417d-e129-4b1e-bbaa-9754e461f352","meta":{"created":"2026-01-01T00:00:33.000Z","lastModified":"2026-01-01T00:00:33.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8lz5dl-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"0739db8a7db9161f"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxdatonu","emails":[{"primary":true,"type":"work","value":"sp5mcwxdatonu-ada@example.com"}],"externalId":"sp5mcwxdatonu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdatonu-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.headers.accept-scim
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxdatonu","emails":[{"primary":true,"type":"work","value":"sp5mcwxdatonu-ada@example.com"}],"externalId":"sp5mcwxdatonu-ada-ext","id":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","meta":{"created":"2026-01-01T00:00:31.000Z","lastModified":"2026-01-01T00:00:31.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdatonu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23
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
      - github-org.headers.accept-scim
    url: http://localhost/scim/v2/organizations/octo-org/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxdatonu","emails":[{"primary":true,"type":"work","value":"sp5mcwxdatonu-ada@example.com"}],"externalId":"sp5mcwxdatonu-ada-ext","id":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","meta":{"created":"2026-01-01T00:00:31.000Z","lastModified":"2026-01-01T00:00:31.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdatonu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"522cbe4602d7efee"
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
      X-Github-Api-Version:
      - "2026-03-10"
      X-Scimproof-Scenario:
      - github-org.headers.api-version
    url: http://localhost/scim/v2/organizations/octo-org/Users?count=1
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
    body: '{"active":true,"displayName":"Ada sp5mcwxqqqzuq","emails":[{"primary":true,"type":"work","value":"sp5mcwxqqqzuq-ada@example.com"}],"externalId":"sp5mcwxqqqzuq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqqqzuq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.headers.modified
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqqqzuq","emails":[{"primary":true,"type":"work","value":"sp5mcwxqqqzuq-ada@example.com"}],"externalId":"sp5mcwxqqqzuq-ada-ext","id":"92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","meta":{"created":"2026-01-01T00:00:03.000Z","lastModified":"2026-01-01T00:00:03.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqqqzuq-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd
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
      - github-org.headers.modified
    url: http://localhost/scim/v2/organizations/octo-org/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqqqzuq","emails":[{"primary":true,"type":"work","value":"sp5mcwxqqqzuq-ada@example.com"}],"externalId":"sp5mcwxqqqzuq-ada-ext","id":"92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","meta":{"created":"2026-01-01T00:00:03.000Z","lastModified":"2026-01-01T00:00:03.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqqqzuq-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"2502e84644a729c6"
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
      - github-org.headers.modified
    url: http://localhost/scim/v2/organizations/octo-org/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqqqzuq","emails":[{"primary":true,"type":"work","value":"sp5mcwxqqqzuq-ada@example.com"}],"externalId":"sp5mcwxqqqzuq-ada-ext","id":"92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","meta":{"created":"2026-01-01T00:00:03.000Z","lastModified":"2026-01-01T00:00:03.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqqqzuq-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"2502e84644a729c6"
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
      X-Scimproof-Scenario:
      - github-org.headers.modified
    url: http://localhost/scim/v2/organizations/octo-org/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqqqzuq","emails":[{"primary":true,"type":"work","value":"sp5mcwxqqqzuq-ada@example.com"}],"externalId":"sp5mcwxqqqzuq-ada-ext","id":"92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","meta":{"created":"2026-01-01T00:00:03.000Z","lastModified":"2026-01-01T00:00:04.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqqqzuq-ada@example.com"}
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
      If-None-Match:
      - W/"2502e84644a729c6"
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.headers.modified
    url: http://localhost/scim/v2/organizations/octo-org/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqqqzuq","emails":[{"primary":true,"type":"work","value":"sp5mcwxqqqzuq-ada@example.com"}],"externalId":"sp5mcwxqqqzuq-ada-ext","id":"92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","meta":{"created":"2026-01-01T00:00:03.000Z","lastModified":"2026-01-01T00:00:04.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqqqzuq-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"73cea88321dcedd6"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx1h42nk","emails":[{"primary":true,"type":"work","value":"sp5mcwx1h42nk-ada@example.com"}],"externalId":"sp5mcwx1h42nk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1h42nk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.headers.not-modified
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx1h42nk","emails":[{"primary":true,"type":"work","value":"sp5mcwx1h42nk-ada@example.com"}],"externalId":"sp5mcwx1h42nk-ada-ext","id":"c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","meta":{"created":"2026-01-01T00:00:12.000Z","lastModified":"2026-01-01T00:00:12.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1h42nk-ada@example.com"}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.headers.not-modified
    url: http://localhost/scim/v2/organizations/octo-org/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx1h42nk","emails":[{"primary":true,"type":"work","value":"sp5mcwx1h42nk-ada@example.com"}],"externalId":"sp5mcwx1h42nk-ada-ext","id":"c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","meta":{"created":"2026-01-01T00:00:12.000Z","lastModified":"2026-01-01T00:00:12.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1h42nk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"172480636ceeaae4"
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
      If-None-Match:
      - W/"172480636ceeaae4"
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.headers.not-modified
    url: http://localhost/scim/v2/organizations/octo-org/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43
    method: GET
  response:
    body: ""
    headers:
      Etag:
      - W/"172480636ceeaae4"
      Server:
      - scimproof
    status: Not Modified
    code: 304
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxy72aow","emails":[{"primary":true,"type":"work","value":"sp5mcwxy72aow-ada@example.com"}],"externalId":"sp5mcwxy72aow-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy72aow-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.rate.burst
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxy72aow","emails":[{"primary":true,"type":"work","value":"sp5mcwxy72aow-ada@example.com"}],"externalId":"sp5mcwxy72aow-ada-ext","id":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db","meta":{"created":"2026-01-01T00:00:14.000Z","lastModified":"2026-01-01T00:00:14.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy72aow-ada@example.com"}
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
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"name.familyName","value":"Byron"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.rate.burst
    url: http://localhost/scim/v2/organizations/octo-org/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxy72aow","emails":[{"primary":true,"type":"work","value":"sp5mcwxy72aow-ada@example.com"}],"externalId":"sp5mcwxy72aow-ada-ext","id":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db","meta":{"created":"2026-01-01T00:00:14.000Z","lastModified":"2026-01-01T00:00:15.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","resourceType":"User"},"name":{"familyName":"Byron","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy72aow-ada@example.com"}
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
      - github-org.rate.burst
    url: http://localhost/scim/v2/organizations/octo-org/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxy72aow","emails":[{"primary":true,"type":"work","value":"sp5mcwxy72aow-ada@example.com"}],"externalId":"sp5mcwxy72aow-ada-ext","id":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db","meta":{"created":"2026-01-01T00:00:14.000Z","lastModified":"2026-01-01T00:00:15.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","resourceType":"User"},"name":{"familyName":"Byron","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy72aow-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"ad117a8b5e64dba9"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"name.familyName","value":"King"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.rate.burst
    url: http://localhost/scim/v2/organizations/octo-org/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxy72aow","emails":[{"primary":true,"type":"work","value":"sp5mcwxy72aow-ada@example.com"}],"externalId":"sp5mcwxy72aow-ada-ext","id":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db","meta":{"created":"2026-01-01T00:00:14.000Z","lastModified":"2026-01-01T00:00:16.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","resourceType":"User"},"name":{"familyName":"King","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy72aow-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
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
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.rate.burst
    url: http://localhost/scim/v2/organizations/octo-org/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxy72aow","emails":[{"primary":true,"type":"work","value":"sp5mcwxy72aow-ada@example.com"}],"externalId":"sp5mcwxy72aow-ada-ext","id":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db","meta":{"created":"2026-01-01T00:00:14.000Z","lastModified":"2026-01-01T00:00:17.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy72aow-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
