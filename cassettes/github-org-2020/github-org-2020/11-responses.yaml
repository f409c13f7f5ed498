---
version: 1
interactions:
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx045cfe-ada-mail@example.com"}],"externalId":"sp5mcwx045cfe-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx045cfe-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.response.created-body
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx045cfe-ada-mail@example.com"}],"externalId":"sp5mcwx045cfe-ada-ext","id":"eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","meta":{"created":"2026-01-01T00:01:15.000Z","lastModified":"2026-01-01T00:01:15.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx045cfe-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354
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
      - github-org-2020.response.documented-route
    url: http://localhost/scim/v2/organizations/octo-org/USERS?count=1
    method: GET
  response:
    body: |
      {"detail":"there is no endpoint \"/USERS\"; endpoint names are case-sensitive","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no endpoint \"/USERS\"; endpoint names are case-sensitive","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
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
      - github-org-2020.response.documented-status
    url: http://localhost/scim/v2/organizations/octo-org/Users?count=2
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.response.error-schema
    url: http://localhost/scim/v2/organizations/octo-org/Users/2beb8af6-f0fe-4000-8000-85622c9e66d6
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"2beb8af6-f0fe-4000-8000-85622c9e66d6\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-85622c9e66d6\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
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
      - github-org-2020.response.error-status
    url: http://localhost/scim/v2/organizations/octo-org/Users/2beb8af6-f0fe-4000-8000-a54269013a1a
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"2beb8af6-f0fe-4000-8000-a54269013a1a\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-a54269013a1a\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx47x0sq-ada-mail@example.com"}],"externalId":"sp5mcwx47x0sq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx47x0sq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.response.id
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx47x0sq-ada-mail@example.com"}],"externalId":"sp5mcwx47x0sq-ada-ext","id":"d25dc186-65df-4a40-a12b-a3dbfd5f3f62","meta":{"created":"2026-01-01T00:01:21.000Z","lastModified":"2026-01-01T00:01:21.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx47x0sq-ada@example.com"}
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
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxjpv6wc-ada-mail@example.com"}],"externalId":"sp5mcwxjpv6wc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjpv6wc-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.response.items-per-page
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxjpv6wc-ada-mail@example.com"}],"externalId":"sp5mcwxjpv6wc-ada-ext","id":"086d5406-0254-4feb-9153-05a1264e6ee8","meta":{"created":"2026-01-01T00:01:13.000Z","lastModified":"2026-01-01T00:01:13.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/086d5406-0254-4feb-9153-05a1264e6ee8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjpv6wc-ada@example.com"}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.response.items-per-page
    url: http://localhost/scim/v2/organizations/octo-org/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxjpv6wc-ada-mail@example.com"}],"externalId":"sp5mcwxjpv6wc-ada-ext","id":"086d5406-0254-4feb-9153-05a1264e6ee8","meta":{"created":"2026-01-01T00:01:13.000Z","lastModified":"2026-01-01T00:01:13.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/086d5406-0254-4feb-9153-05a1264e6ee8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjpv6wc-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"34104fcc140ae181"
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
      - github-org-2020.response.json-body
    url: http://localhost/scim/v2/organizations/octo-org/Users/2beb8af6-f0fe-4000-8000-eb89026310d6
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"2beb8af6-f0fe-4000-8000-eb89026310d6\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-eb89026310d6\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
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
      - github-org-2020.response.list-schema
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
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxobugm1-ada-mail@example.com"}],"externalId":"sp5mcwxobugm1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxobugm1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.response.media-type
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxobugm1-ada-mail@example.com"}],"externalId":"sp5mcwxobugm1-ada-ext","id":"d491ee4e-0316-499f-a32a-b677d9dc847d","meta":{"created":"2026-01-01T00:01:17.000Z","lastModified":"2026-01-01T00:01:17.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d491ee4e-0316-499f-a32a-b677d9dc847d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxobugm1-ada@example.com"}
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
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxi9nhk8-ada-mail@example.com"}],"externalId":"sp5mcwxi9nhk8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi9nhk8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.response.meta
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxi9nhk8-ada-mail@example.com"}],"externalId":"sp5mcwxi9nhk8-ada-ext","id":"a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","meta":{"created":"2026-01-01T00:01:39.000Z","lastModified":"2026-01-01T00:01:39.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi9nhk8-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/a8e5f4ad-81f2-449d-aa8c-2ff86481d81e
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
      - github-org-2020.response.no-server-error
    url: http://localhost/scim/v2/organizations/octo-org/Users/2beb8af6-f0fe-4000-8000-3eb703a2ffe0
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"2beb8af6-f0fe-4000-8000-3eb703a2ffe0\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-3eb703a2ffe0\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxi418ue-ada-mail@example.com"}],"externalId":"sp5mcwxi418ue-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi418ue-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.response.page-size
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxi418ue-ada-mail@example.com"}],"externalId":"sp5mcwxi418ue-ada-ext","id":"9823537a-7593-4ba6-94ad-7ab45594450b","meta":{"created":"2026-01-01T00:01:09.000Z","lastModified":"2026-01-01T00:01:09.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/9823537a-7593-4ba6-94ad-7ab45594450b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi418ue-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/9823537a-7593-4ba6-94ad-7ab45594450b
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxi418ue-ben-mail@example.com"}],"externalId":"sp5mcwxi418ue-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi418ue-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.response.page-size
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxi418ue-ben-mail@example.com"}],"externalId":"sp5mcwxi418ue-ben-ext","id":"2103a45a-f7c2-443a-a151-8d9fe5b09525","meta":{"created":"2026-01-01T00:01:10.000Z","lastModified":"2026-01-01T00:01:10.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi418ue-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525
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
      - github-org-2020.response.page-size
    url: http://localhost/scim/v2/organizations/octo-org/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxi418ue-ada-mail@example.com"}],"externalId":"sp5mcwxi418ue-ada-ext","id":"9823537a-7593-4ba6-94ad-7ab45594450b","meta":{"created":"2026-01-01T00:01:09.000Z","lastModified":"2026-01-01T00:01:09.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/9823537a-7593-4ba6-94ad-7ab45594450b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi418ue-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"1556a57961c900f3"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxfn9jx7-ada-mail@example.com"}],"externalId":"sp5mcwxfn9jx7-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfn9jx7-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.response.schemas-attribute
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxfn9jx7-ada-mail@example.com"}],"externalId":"sp5mcwxfn9jx7-ada-ext","id":"eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","meta":{"created":"2026-01-01T00:01:37.000Z","lastModified":"2026-01-01T00:01:37.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfn9jx7-ada@example.com"}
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
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtwhxnu-ada-mail@example.com"}],"externalId":"sp5mcwxtwhxnu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtwhxnu-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.response.user-schema
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtwhxnu-ada-mail@example.com"}],"externalId":"sp5mcwxtwhxnu-ada-ext","id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:19.000Z","lastModified":"2026-01-01T00:01:19.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtwhxnu-ada@example.com"}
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
