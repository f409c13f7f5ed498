---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxudexgs","emails":[{"primary":true,"type":"work","value":"sp5mcwxudexgs-ada-mail@example.com"}],"externalId":"sp5mcwxudexgs-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxudexgs-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxudexgs","emails":[{"primary":true,"type":"work","value":"sp5mcwxudexgs-ada-mail@example.com"}],"externalId":"sp5mcwxudexgs-ada-ext","id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:27.000Z","lastModified":"2026-01-01T00:01:27.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxudexgs-ada@example.com"}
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
      - github-org.addressing.organization-in-any-case
    url: http://localhost/scim/v2/organizations/OCTO-ORG/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxudexgs","emails":[{"primary":true,"type":"work","value":"sp5mcwxudexgs-ada-mail@example.com"}],"externalId":"sp5mcwxudexgs-ada-ext","id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:27.000Z","lastModified":"2026-01-01T00:01:27.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxudexgs-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"37b04f44d55c24ec"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxudexgs","emails":[{"primary":true,"type":"work","value":"sp5mcwxudexgs-ada-mail@example.com"}],"externalId":"sp5mcwxudexgs-ada-ext","id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:27.000Z","lastModified":"2026-01-01T00:01:27.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxudexgs-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"37b04f44d55c24ec"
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
      {"active":true,"displayName":"Ada sp5mcwxqqqzuq","emails":[{"primary":true,"type":"work","value":"sp5mcwxqqqzuq-ada-mail@example.com"}],"externalId":"sp5mcwxqqqzuq-ada-ext","id":"b8717601-927b-4b22-ad79-dee8f55b94dc","meta":{"created":"2026-01-01T00:00:25.000Z","lastModified":"2026-01-01T00:00:25.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqqqzuq-ada@example.com"}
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
      - github-org.headers.modified
    url: http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqqqzuq","emails":[{"primary":true,"type":"work","value":"sp5mcwxqqqzuq-ada-mail@example.com"}],"externalId":"sp5mcwxqqqzuq-ada-ext","id":"b8717601-927b-4b22-ad79-dee8f55b94dc","meta":{"created":"2026-01-01T00:00:25.000Z","lastModified":"2026-01-01T00:00:25.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqqqzuq-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"43d7d8c9fc6ae2f0"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqqqzuq","emails":[{"primary":true,"type":"work","value":"sp5mcwxqqqzuq-ada-mail@example.com"}],"externalId":"sp5mcwxqqqzuq-ada-ext","id":"b8717601-927b-4b22-ad79-dee8f55b94dc","meta":{"created":"2026-01-01T00:00:25.000Z","lastModified":"2026-01-01T00:00:26.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqqqzuq-ada@example.com"}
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
      - W/"43d7d8c9fc6ae2f0"
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.headers.modified
    url: http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqqqzuq","emails":[{"primary":true,"type":"work","value":"sp5mcwxqqqzuq-ada-mail@example.com"}],"externalId":"sp5mcwxqqqzuq-ada-ext","id":"b8717601-927b-4b22-ad79-dee8f55b94dc","meta":{"created":"2026-01-01T00:00:25.000Z","lastModified":"2026-01-01T00:00:26.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqqqzuq-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"bd64ddaff81158c0"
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
      {"active":true,"displayName":"Ada sp5mcwx1h42nk","emails":[{"primary":true,"type":"work","value":"sp5mcwx1h42nk-ada-mail@example.com"}],"externalId":"sp5mcwx1h42nk-ada-ext","id":"b4ebe274-3782-4d88-bc50-82e75e28f781","meta":{"created":"2026-01-01T00:02:11.000Z","lastModified":"2026-01-01T00:02:11.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/b4ebe274-3782-4d88-bc50-82e75e28f781","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1h42nk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/b4ebe274-3782-4d88-bc50-82e75e28f781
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/b4ebe274-3782-4d88-bc50-82e75e28f781
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx1h42nk","emails":[{"primary":true,"type":"work","value":"sp5mcwx1h42nk-ada-mail@example.com"}],"externalId":"sp5mcwx1h42nk-ada-ext","id":"b4ebe274-3782-4d88-bc50-82e75e28f781","meta":{"created":"2026-01-01T00:02:11.000Z","lastModified":"2026-01-01T00:02:11.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/b4ebe274-3782-4d88-bc50-82e75e28f781","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1h42nk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"46c8d648a50ba398"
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
      - W/"46c8d648a50ba398"
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.headers.not-modified
    url: http://localhost/scim/v2/organizations/octo-org/Users/b4ebe274-3782-4d88-bc50-82e75e28f781
    method: GET
  response:
    body: ""
    headers:
      Etag:
      - W/"46c8d648a50ba398"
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
      {"active":true,"displayName":"Ada sp5mcwxy72aow","emails":[{"primary":true,"type":"work","value":"sp5mcwxy72aow-ada-mail@example.com"}],"externalId":"sp5mcwxy72aow-ada-ext","id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:20.000Z","lastModified":"2026-01-01T00:01:20.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy72aow-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxy72aow","emails":[{"primary":true,"type":"work","value":"sp5mcwxy72aow-ada-mail@example.com"}],"externalId":"sp5mcwxy72aow-ada-ext","id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:20.000Z","lastModified":"2026-01-01T00:01:21.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Byron","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy72aow-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxy72aow","emails":[{"primary":true,"type":"work","value":"sp5mcwxy72aow-ada-mail@example.com"}],"externalId":"sp5mcwxy72aow-ada-ext","id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:20.000Z","lastModified":"2026-01-01T00:01:22.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"King","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy72aow-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxy72aow","emails":[{"primary":true,"type":"work","value":"sp5mcwxy72aow-ada-mail@example.com"}],"externalId":"sp5mcwxy72aow-ada-ext","id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:20.000Z","lastModified":"2026-01-01T00:01:23.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy72aow-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
