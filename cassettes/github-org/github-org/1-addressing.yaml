---
version: 1
interactions:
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
    url: http://localhost/scim/v2/organizations/OCTO-ORG/Users?count=1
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.addressing.organization-in-any-case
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.headers.accept-github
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.headers.accept-scim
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
    body: '{"active":true,"displayName":"Ada sp5mcwxqqqzuq","emails":[{"primary":true,"type":"work","value":"sp5mcwxqqqzuq-ada-mail@example.com"}],"externalId":"sp5mcwxqqqzuq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqqqzuq-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxqqqzuq","emails":[{"primary":true,"type":"work","value":"sp5mcwxqqqzuq-ada-mail@example.com"}],"externalId":"sp5mcwxqqqzuq-ada-ext","id":"5bba64de-3625-48e9-a873-83fa148eb2ca","meta":{"created":"2026-01-01T00:00:19.000Z","lastModified":"2026-01-01T00:00:19.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqqqzuq-ada@example.com"}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.headers.modified
    url: http://localhost/scim/v2/organizations/octo-org/Users/5bba64de-3625-48e9-a873-83fa148eb2ca
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqqqzuq","emails":[{"primary":true,"type":"work","value":"sp5mcwxqqqzuq-ada-mail@example.com"}],"externalId":"sp5mcwxqqqzuq-ada-ext","id":"5bba64de-3625-48e9-a873-83fa148eb2ca","meta":{"created":"2026-01-01T00:00:19.000Z","lastModified":"2026-01-01T00:00:19.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqqqzuq-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"041a4aadbf8a63c5"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/5bba64de-3625-48e9-a873-83fa148eb2ca
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqqqzuq","emails":[{"primary":true,"type":"work","value":"sp5mcwxqqqzuq-ada-mail@example.com"}],"externalId":"sp5mcwxqqqzuq-ada-ext","id":"5bba64de-3625-48e9-a873-83fa148eb2ca","meta":{"created":"2026-01-01T00:00:19.000Z","lastModified":"2026-01-01T00:00:20.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqqqzuq-ada@example.com"}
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
      - W/"041a4aadbf8a63c5"
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.headers.modified
    url: http://localhost/scim/v2/organizations/octo-org/Users/5bba64de-3625-48e9-a873-83fa148eb2ca
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqqqzuq","emails":[{"primary":true,"type":"work","value":"sp5mcwxqqqzuq-ada-mail@example.com"}],"externalId":"sp5mcwxqqqzuq-ada-ext","id":"5bba64de-3625-48e9-a873-83fa148eb2ca","meta":{"created":"2026-01-01T00:00:19.000Z","lastModified":"2026-01-01T00:00:20.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqqqzuq-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"4bc10ea174da559f"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx1h42nk","emails":[{"primary":true,"type":"work","value":"sp5mcwx1h42nk-ada-mail@example.com"}],"externalId":"sp5mcwx1h42nk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1h42nk-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx1h42nk","emails":[{"primary":true,"type":"work","value":"sp5mcwx1h42nk-ada-mail@example.com"}],"externalId":"sp5mcwx1h42nk-ada-ext","id":"436db688-8e69-4795-beb4-d86dbcc91718","meta":{"created":"2026-01-01T00:02:07.000Z","lastModified":"2026-01-01T00:02:07.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/436db688-8e69-4795-beb4-d86dbcc91718","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1h42nk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/436db688-8e69-4795-beb4-d86dbcc91718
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/436db688-8e69-4795-beb4-d86dbcc91718
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx1h42nk","emails":[{"primary":true,"type":"work","value":"sp5mcwx1h42nk-ada-mail@example.com"}],"externalId":"sp5mcwx1h42nk-ada-ext","id":"436db688-8e69-4795-beb4-d86dbcc91718","meta":{"created":"2026-01-01T00:02:07.000Z","lastModified":"2026-01-01T00:02:07.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/436db688-8e69-4795-beb4-d86dbcc91718","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1h42nk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"f7751f397da07880"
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
      - W/"f7751f397da07880"
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.headers.not-modified
    url: http://localhost/scim/v2/organizations/octo-org/Users/436db688-8e69-4795-beb4-d86dbcc91718
    method: GET
  response:
    body: ""
    headers:
      Etag:
      - W/"f7751f397da07880"
      Server:
      - scimproof
    status: Not Modified
    code: 304
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxy72aow","emails":[{"primary":true,"type":"work","value":"sp5mcwxy72aow-ada-mail@example.com"}],"externalId":"sp5mcwxy72aow-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy72aow-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxy72aow","emails":[{"primary":true,"type":"work","value":"sp5mcwxy72aow-ada-mail@example.com"}],"externalId":"sp5mcwxy72aow-ada-ext","id":"086d5406-0254-4feb-9153-05a1264e6ee8","meta":{"created":"2026-01-01T00:01:14.000Z","lastModified":"2026-01-01T00:01:14.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/086d5406-0254-4feb-9153-05a1264e6ee8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy72aow-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/086d5406-0254-4feb-9153-05a1264e6ee8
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/086d5406-0254-4feb-9153-05a1264e6ee8
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxy72aow","emails":[{"primary":true,"type":"work","value":"sp5mcwxy72aow-ada-mail@example.com"}],"externalId":"sp5mcwxy72aow-ada-ext","id":"086d5406-0254-4feb-9153-05a1264e6ee8","meta":{"created":"2026-01-01T00:01:14.000Z","lastModified":"2026-01-01T00:01:15.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/086d5406-0254-4feb-9153-05a1264e6ee8","resourceType":"User"},"name":{"familyName":"Byron","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy72aow-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/086d5406-0254-4feb-9153-05a1264e6ee8
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxy72aow","emails":[{"primary":true,"type":"work","value":"sp5mcwxy72aow-ada-mail@example.com"}],"externalId":"sp5mcwxy72aow-ada-ext","id":"086d5406-0254-4feb-9153-05a1264e6ee8","meta":{"created":"2026-01-01T00:01:14.000Z","lastModified":"2026-01-01T00:01:16.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/086d5406-0254-4feb-9153-05a1264e6ee8","resourceType":"User"},"name":{"familyName":"King","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy72aow-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/086d5406-0254-4feb-9153-05a1264e6ee8
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxy72aow","emails":[{"primary":true,"type":"work","value":"sp5mcwxy72aow-ada-mail@example.com"}],"externalId":"sp5mcwxy72aow-ada-ext","id":"086d5406-0254-4feb-9153-05a1264e6ee8","meta":{"created":"2026-01-01T00:01:14.000Z","lastModified":"2026-01-01T00:01:17.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/086d5406-0254-4feb-9153-05a1264e6ee8","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy72aow-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
