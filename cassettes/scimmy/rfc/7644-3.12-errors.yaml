---
version: 1
interactions:
- request:
    body: '[]'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.error.array-as-body
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidSyntax","detail":"Operation
      POST expected request body payload to be single complex value"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.error.delete-unknown-group
    url: http://127.0.0.1:43367/scim/v2/Groups/2beb8af6-f0fe-4000-8000-893317a9278e
    method: DELETE
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-893317a9278e not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.error.delete-unknown-user
    url: http://127.0.0.1:43367/scim/v2/Users/2beb8af6-f0fe-4000-8000-fae41e3d3c19
    method: DELETE
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-fae41e3d3c19 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"schemas": ["urn:ietf:params:scim:schemas:core:2.0:User"], "userName":
      "sp5mcwxb01vf5-ada@example.com"'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.error.malformed-create
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","detail":"Expected
      '','' or ''}'' after property value in JSON at position 103"}'
    headers:
      Content-Type:
      - application/json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"displayName": "sp5mcwxg5h3oh",'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.error.malformed-create-group
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","detail":"Expected
      double-quoted property name in JSON at position 32"}'
    headers:
      Content-Type:
      - application/json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxespb06","emails":[{"primary":true,"type":"work","value":"sp5mcwxespb06-ada.mail@example.com"}],"externalId":"sp5mcwxespb06-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxespb06-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.error.malformed-patch
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3bd5f5aa-76d2-4c20-a830-a54c297c5e24","externalId":"sp5mcwxespb06-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.569Z","lastModified":"2026-12-24T22:35:18.569Z","location":"http://127.0.0.1:43367/scim/v2/Users/3bd5f5aa-76d2-4c20-a830-a54c297c5e24"},"userName":"sp5mcwxespb06-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxespb06","active":true,"emails":[{"value":"sp5mcwxespb06-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.error.malformed-patch
    url: http://127.0.0.1:43367/scim/v2/Users/3bd5f5aa-76d2-4c20-a830-a54c297c5e24
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3bd5f5aa-76d2-4c20-a830-a54c297c5e24","externalId":"sp5mcwxespb06-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.569Z","lastModified":"2026-12-24T22:35:18.569Z","location":"http://127.0.0.1:43367/scim/v2/Users/3bd5f5aa-76d2-4c20-a830-a54c297c5e24"},"userName":"sp5mcwxespb06-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxespb06","active":true,"emails":[{"value":"sp5mcwxespb06-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: |-
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
       "Operations": [{"op": "replace", "path": "active", "value": false}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.error.malformed-patch
    url: http://127.0.0.1:43367/scim/v2/Users/3bd5f5aa-76d2-4c20-a830-a54c297c5e24
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","detail":"Expected
      '','' or '']'' after array element in JSON at position 130"}'
    headers:
      Content-Type:
      - application/json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.error.malformed-patch
    url: http://127.0.0.1:43367/scim/v2/Users/3bd5f5aa-76d2-4c20-a830-a54c297c5e24
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3bd5f5aa-76d2-4c20-a830-a54c297c5e24","externalId":"sp5mcwxespb06-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.569Z","lastModified":"2026-12-24T22:35:18.569Z","location":"http://127.0.0.1:43367/scim/v2/Users/3bd5f5aa-76d2-4c20-a830-a54c297c5e24"},"userName":"sp5mcwxespb06-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxespb06","active":true,"emails":[{"value":"sp5mcwxespb06-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxradd99","emails":[{"primary":true,"type":"work","value":"sp5mcwxradd99-ada.mail@example.com"}],"externalId":"sp5mcwxradd99-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxradd99-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.error.malformed-replace
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"80667bda-6f2e-498a-a3b5-4127b1e2b762","externalId":"sp5mcwxradd99-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.544Z","lastModified":"2026-12-24T22:35:18.544Z","location":"http://127.0.0.1:43367/scim/v2/Users/80667bda-6f2e-498a-a3b5-4127b1e2b762"},"userName":"sp5mcwxradd99-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxradd99","active":true,"emails":[{"value":"sp5mcwxradd99-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.error.malformed-replace
    url: http://127.0.0.1:43367/scim/v2/Users/80667bda-6f2e-498a-a3b5-4127b1e2b762
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"80667bda-6f2e-498a-a3b5-4127b1e2b762","externalId":"sp5mcwxradd99-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.544Z","lastModified":"2026-12-24T22:35:18.544Z","location":"http://127.0.0.1:43367/scim/v2/Users/80667bda-6f2e-498a-a3b5-4127b1e2b762"},"userName":"sp5mcwxradd99-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxradd99","active":true,"emails":[{"value":"sp5mcwxradd99-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas": ["urn:ietf:params:scim:schemas:core:2.0:User"], "userName":
      "sp5mcwxradd99-ada@example.com"'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.error.malformed-replace
    url: http://127.0.0.1:43367/scim/v2/Users/80667bda-6f2e-498a-a3b5-4127b1e2b762
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","detail":"Expected
      '','' or ''}'' after property value in JSON at position 103"}'
    headers:
      Content-Type:
      - application/json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.error.malformed-replace
    url: http://127.0.0.1:43367/scim/v2/Users/80667bda-6f2e-498a-a3b5-4127b1e2b762
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"80667bda-6f2e-498a-a3b5-4127b1e2b762","externalId":"sp5mcwxradd99-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.544Z","lastModified":"2026-12-24T22:35:18.544Z","location":"http://127.0.0.1:43367/scim/v2/Users/80667bda-6f2e-498a-a3b5-4127b1e2b762"},"userName":"sp5mcwxradd99-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxradd99","active":true,"emails":[{"value":"sp5mcwxradd99-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxucph72","emails":[{"primary":true,"type":"work","value":"sp5mcwxucph72-ada.mail@example.com"}],"externalId":"sp5mcwxucph72-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"userName":"sp5mcwxucph72-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.error.missing-schemas
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"87ae037d-57ed-4601-b6e4-e76a5269be40","externalId":"sp5mcwxucph72-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:19.461Z","lastModified":"2026-12-24T22:35:19.461Z","location":"http://127.0.0.1:43367/scim/v2/Users/87ae037d-57ed-4601-b6e4-e76a5269be40"},"userName":"sp5mcwxucph72-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxucph72","active":true,"emails":[{"value":"sp5mcwxucph72-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxga7niw","emails":[{"primary":true,"type":"work","value":"sp5mcwxga7niw-ada.mail@example.com"}],"externalId":"sp5mcwxga7niw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.error.missing-user-name
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''userName'' is missing"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.error.no-body
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''userName'' is missing"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: "null"
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.error.null-as-body
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","detail":"Unexpected
      token ''n'', \"null\" is not valid JSON"}'
    headers:
      Content-Type:
      - application/json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx7ogjim","emails":7,"externalId":"sp5mcwx7ogjim-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7ogjim-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.error.number-for-list
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Attribute
      ''emails'' expected to be a collection"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3zx5ck","emails":[{"primary":true,"type":"work","value":"sp5mcwx3zx5ck-ada.mail@example.com"}],"externalId":"sp5mcwx3zx5ck-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3zx5ck-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.error.patch-or-501
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ffd4fabe-bbc9-4907-8b65-dd18d532ff33","externalId":"sp5mcwx3zx5ck-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.664Z","lastModified":"2026-12-24T22:35:18.664Z","location":"http://127.0.0.1:43367/scim/v2/Users/ffd4fabe-bbc9-4907-8b65-dd18d532ff33"},"userName":"sp5mcwx3zx5ck-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3zx5ck","active":true,"emails":[{"value":"sp5mcwx3zx5ck-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: |-
      {
        "schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
        "Operations": [{"op": "replace", "path": "userName", "value": "sp5mcwx3zx5ck-ada@example.com"}]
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
      - rfc.error.patch-or-501
    url: http://127.0.0.1:43367/scim/v2/Users/ffd4fabe-bbc9-4907-8b65-dd18d532ff33
    method: PATCH
  response:
    body: ""
    headers:
      X-Powered-By:
      - Express
    status: No Content
    code: 204
    duration: 0s
- request:
    body: |-
      {
        "schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
        "Operations": [{"op": "replace", "path": "displayName", "value": "sp5mcwxdc87sx-ghost"}]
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
      - rfc.error.patch-unknown-group
    url: http://127.0.0.1:43367/scim/v2/Groups/2beb8af6-f0fe-4000-8000-b496223081f1
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-b496223081f1 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: |-
      {
        "schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
        "Operations": [{"op": "replace", "path": "userName", "value": "sp5mcwxxbkfdc-ghost"}]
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
      - rfc.error.patch-unknown-user
    url: http://127.0.0.1:43367/scim/v2/Users/2beb8af6-f0fe-4000-8000-1cedb9dfd862
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-1cedb9dfd862 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.error.read-unknown-group
    url: http://127.0.0.1:43367/scim/v2/Groups/2beb8af6-f0fe-4000-8000-c6c3c2106b15
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-c6c3c2106b15 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.error.read-unknown-user
    url: http://127.0.0.1:43367/scim/v2/Users/2beb8af6-f0fe-4000-8000-714a9b5a53c6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-714a9b5a53c6 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxnpgdxy-ghost","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.error.replace-unknown-group
    url: http://127.0.0.1:43367/scim/v2/Groups/2beb8af6-f0fe-4000-8000-6a800b9692a2
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-6a800b9692a2 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ghost Quill sp5mcwxyl65wn","emails":[{"primary":true,"type":"work","value":"sp5mcwxyl65wn-ghost.mail@example.com"}],"externalId":"sp5mcwxyl65wn-ghost-ext","name":{"familyName":"Quill","givenName":"Ghost"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyl65wn-ghost@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.error.replace-unknown-user
    url: http://127.0.0.1:43367/scim/v2/Users/2beb8af6-f0fe-4000-8000-7f495557ea65
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-7f495557ea65 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbobtuv","emails":[{"primary":true,"type":"work","value":"sp5mcwxbobtuv-ada.mail@example.com"}],"externalId":"sp5mcwxbobtuv-ada-ext","name":"ada","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbobtuv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.error.text-for-complex
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Complex
      attribute ''name'' expected complex value but found type ''string''"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: userName=sp5mcwx39fi6t
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.error.type-invalid-syntax
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","detail":"Unexpected
      token ''u'', \"userName=s\"... is not valid JSON"}'
    headers:
      Content-Type:
      - application/json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxf7f8nx","emails":[{"primary":true,"type":"work","value":"sp5mcwxf7f8nx-ada.mail@example.com"}],"externalId":"sp5mcwxf7f8nx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.error.type-invalid-value
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''userName'' is missing"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.error.type-sensitive
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxelw5mt%22%20and%20password%20eq%20%22sp5mcwxelw5mt%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.error.unknown-endpoint
    url: http://127.0.0.1:43367/scim/v2/sp5mcwx6mjodm
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Endpoint
      Not Found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":"perhaps","displayName":"Ada Quill sp5mcwxxaue52","emails":[{"primary":true,"type":"work","value":"sp5mcwxxaue52-ada.mail@example.com"}],"externalId":"sp5mcwxxaue52-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxaue52-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.error.word-for-boolean
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Attribute
      ''active'' expected value type ''boolean'' but found type ''string''"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.response.documented-status
    url: http://127.0.0.1:43367/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":1,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.response.error-schema
    url: http://127.0.0.1:43367/scim/v2/Users/2beb8af6-f0fe-4000-8000-0d79968b9dea
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-0d79968b9dea not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.response.error-scim-type
    url: http://127.0.0.1:43367/scim/v2/Users/2beb8af6-f0fe-4000-8000-7aa32bf7e4f7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-7aa32bf7e4f7 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.response.error-status
    url: http://127.0.0.1:43367/scim/v2/Users/2beb8af6-f0fe-4000-8000-a7228703bacb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-a7228703bacb not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.response.no-server-error
    url: http://127.0.0.1:43367/scim/v2/Users/sp5mcwx3uru3w
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      sp5mcwx3uru3w not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.response.no-server-error
    url: http://127.0.0.1:43367/scim/v2/Users/sp5mcwx3uru3w%20%27%C3%A9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      sp5mcwx3uru3w ''é not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.response.unknown-route-error-schema
    url: http://127.0.0.1:43367/scim/v2/sp5mcwxsh9v3w
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Endpoint
      Not Found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
