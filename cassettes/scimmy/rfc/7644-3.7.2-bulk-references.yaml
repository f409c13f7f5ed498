---
version: 1
interactions:
- request:
    body: |-
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations": [
        {"method": "POST", "path": "/Groups", "bulkId": "red", "data": {"displayName":"sp5mcwxp7uxvu-red","members":[{"type":"Group","value":"bulkId:blue"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}},
        {"method": "POST", "path": "/Groups", "bulkId": "blue", "data": {"displayName":"sp5mcwxp7uxvu-blue","members":[{"type":"Group","value":"bulkId:red"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}}
      ]}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.circular-references
    url: http://127.0.0.1:37045/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"red","location":"http://127.0.0.1:37045/scim/v2/Groups/af69202e-1e8c-4a3a-a417-1a31d09a055c","status":"201"},{"method":"POST","bulkId":"blue","location":"http://127.0.0.1:37045/scim/v2/Groups/ab047e87-3c63-497f-93b0-4e63bdb9557c","status":"201"}]}'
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
      - rfc.bulk.circular-references
    url: http://127.0.0.1:37045/scim/v2/Groups/af69202e-1e8c-4a3a-a417-1a31d09a055c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"af69202e-1e8c-4a3a-a417-1a31d09a055c","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.778Z","lastModified":"2026-12-20T06:50:34.778Z","location":"http://127.0.0.1:37045/scim/v2/Groups/af69202e-1e8c-4a3a-a417-1a31d09a055c"},"displayName":"sp5mcwxp7uxvu-red","members":[{"value":"ab047e87-3c63-497f-93b0-4e63bdb9557c","type":"Group"}]}'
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
      - rfc.bulk.circular-references
    url: http://127.0.0.1:37045/scim/v2/Groups/ab047e87-3c63-497f-93b0-4e63bdb9557c
    method: GET
  response:
    body: '{"displayName":"sp5mcwxp7uxvu-blue","id":"ab047e87-3c63-497f-93b0-4e63bdb9557c","members":[{"type":"Group","value":"anonc30fb4593253"}],"meta":{"created":"2026-12-20T06:50:34.778Z","lastModified":"2026-12-20T06:50:34.778Z","location":"http://127.0.0.1:37045/scim/v2/Groups/ab047e87-3c63-497f-93b0-4e63bdb9557c","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations": [
        {"method": "POST", "path": "/Groups", "bulkId": "ops", "data": {"displayName":"sp5mcwxp7pmeo-ops","members":[{"type":"User","value":"bulkId:ada"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}},
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwxp7pmeo","emails":[{"primary":true,"type":"work","value":"sp5mcwxp7pmeo-ada@example.com"}],"externalId":"sp5mcwxp7pmeo-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxp7pmeo-ada@example.com"}}
      ]}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.forward-reference
    url: http://127.0.0.1:37045/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ops","location":"http://127.0.0.1:37045/scim/v2/Groups/f9a47192-e5c6-4413-ac31-d488dff5ccd3","status":"201"},{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:37045/scim/v2/Users/22c7e64f-7474-495e-ad29-f1235a0c7bfb","status":"201"}]}'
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
      - rfc.bulk.forward-reference
    url: http://127.0.0.1:37045/scim/v2/Groups/f9a47192-e5c6-4413-ac31-d488dff5ccd3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f9a47192-e5c6-4413-ac31-d488dff5ccd3","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.762Z","lastModified":"2026-12-20T06:50:34.762Z","location":"http://127.0.0.1:37045/scim/v2/Groups/f9a47192-e5c6-4413-ac31-d488dff5ccd3"},"displayName":"sp5mcwxp7pmeo-ops","members":[{"value":"22c7e64f-7474-495e-ad29-f1235a0c7bfb","type":"User"}]}'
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
      - rfc.bulk.forward-reference
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxp7pmeo-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b96375f1-59a8-4de7-a18d-8ac60b9828f6","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.762Z","lastModified":"2026-12-20T06:50:34.762Z","location":"http://127.0.0.1:37045/scim/v2/Groups/b96375f1-59a8-4de7-a18d-8ac60b9828f6"},"displayName":"sp5mcwxp7pmeo-ops"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f9a47192-e5c6-4413-ac31-d488dff5ccd3","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.762Z","lastModified":"2026-12-20T06:50:34.762Z","location":"http://127.0.0.1:37045/scim/v2/Groups/f9a47192-e5c6-4413-ac31-d488dff5ccd3"},"displayName":"sp5mcwxp7pmeo-ops","members":[{"value":"22c7e64f-7474-495e-ad29-f1235a0c7bfb","type":"User"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations": [
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwxrny2k6","emails":[{"primary":true,"type":"work","value":"sp5mcwxrny2k6-ada@example.com"}],"externalId":"sp5mcwxrny2k6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrny2k6-ada@example.com"}},
        {"method": "POST", "path": "/Groups", "bulkId": "ops", "data": {"displayName":"sp5mcwxrny2k6-ops","members":[{"type":"User","value":"bulkId:ada"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}}
      ]}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.reference
    url: http://127.0.0.1:37045/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:37045/scim/v2/Users/66c14d84-886b-4a52-b427-6b0206fafbde","status":"201"},{"method":"POST","bulkId":"ops","location":"http://127.0.0.1:37045/scim/v2/Groups/bfc4d365-d101-4af8-bde8-b68f43be4887","status":"201"}]}'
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
      - rfc.bulk.reference
    url: http://127.0.0.1:37045/scim/v2/Groups/bfc4d365-d101-4af8-bde8-b68f43be4887
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bfc4d365-d101-4af8-bde8-b68f43be4887","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.117Z","lastModified":"2026-12-20T06:50:35.117Z","location":"http://127.0.0.1:37045/scim/v2/Groups/bfc4d365-d101-4af8-bde8-b68f43be4887"},"displayName":"sp5mcwxrny2k6-ops","members":[{"value":"66c14d84-886b-4a52-b427-6b0206fafbde","type":"User"}]}'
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
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations": [
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwx6guh5e","emails":[{"primary":true,"type":"work","value":"sp5mcwx6guh5e-ada@example.com"}],"externalId":"sp5mcwx6guh5e-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6guh5e-ada@example.com"}},
        {"method": "POST", "path": "/Users", "bulkId": "ben", "data": {"active":true,"displayName":"Ben Quill sp5mcwx6guh5e","emails":[{"primary":true,"type":"work","value":"sp5mcwx6guh5e-ben@example.com"}],"externalId":"sp5mcwx6guh5e-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"bulkId:ada"}},"userName":"sp5mcwx6guh5e-ben@example.com"}}
      ]}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.reference-in-extension
    url: http://127.0.0.1:37045/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:37045/scim/v2/Users/3eab4778-6c89-4851-ab53-d31f9756ad72","status":"201"},{"method":"POST","bulkId":"ben","location":"http://127.0.0.1:37045/scim/v2/Users/8ec33f65-e40c-42fb-ba98-50d1f2a12bf5","status":"201"}]}'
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
      - rfc.bulk.reference-in-extension
    url: http://127.0.0.1:37045/scim/v2/Users/8ec33f65-e40c-42fb-ba98-50d1f2a12bf5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"8ec33f65-e40c-42fb-ba98-50d1f2a12bf5","externalId":"sp5mcwx6guh5e-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.149Z","lastModified":"2026-12-20T06:50:35.149Z","location":"http://127.0.0.1:37045/scim/v2/Users/8ec33f65-e40c-42fb-ba98-50d1f2a12bf5"},"userName":"sp5mcwx6guh5e-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx6guh5e","active":true,"emails":[{"value":"sp5mcwx6guh5e-ben@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"3eab4778-6c89-4851-ab53-d31f9756ad72"}}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxqkhzrx-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.reference-in-patch
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b7a58a08-6399-4e84-b433-b6f8b89f7a03","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.129Z","lastModified":"2026-12-20T06:50:35.129Z","location":"http://127.0.0.1:37045/scim/v2/Groups/b7a58a08-6399-4e84-b433-b6f8b89f7a03"},"displayName":"sp5mcwxqkhzrx-ops"}'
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
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations": [
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwxqkhzrx","emails":[{"primary":true,"type":"work","value":"sp5mcwxqkhzrx-ada@example.com"}],"externalId":"sp5mcwxqkhzrx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqkhzrx-ada@example.com"}},
        {"method": "PATCH", "path": "/Groups/b7a58a08-6399-4e84-b433-b6f8b89f7a03", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
         "Operations": [{"op": "add", "path": "members", "value": [{"value": "bulkId:ada"}]}]}}
      ]}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.reference-in-patch
    url: http://127.0.0.1:37045/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:37045/scim/v2/Users/957e764e-7113-4272-b505-68c6d0e7aa11","status":"201"},{"method":"PATCH","location":"http://127.0.0.1:37045/scim/v2/Groups/b7a58a08-6399-4e84-b433-b6f8b89f7a03","status":"200"}]}'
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
      - rfc.bulk.reference-in-patch
    url: http://127.0.0.1:37045/scim/v2/Groups/b7a58a08-6399-4e84-b433-b6f8b89f7a03
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b7a58a08-6399-4e84-b433-b6f8b89f7a03","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.129Z","lastModified":"2026-12-20T06:50:35.172Z","location":"http://127.0.0.1:37045/scim/v2/Groups/b7a58a08-6399-4e84-b433-b6f8b89f7a03"},"displayName":"sp5mcwxqkhzrx-ops","members":[{"value":"957e764e-7113-4272-b505-68c6d0e7aa11"}]}'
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
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations": [
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwxl7cfbu","emails":[{"primary":true,"type":"work","value":"sp5mcwxl7cfbu-ada@example.com"}],"externalId":"sp5mcwxl7cfbu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxl7cfbu-ada@example.com"}},
        {"method": "PATCH", "path": "/Users/bulkId:ada", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
         "Operations": [{"op": "replace", "path": "displayName", "value": "ada lovelace sp5mcwxl7cfbu"}]}}
      ]}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.reference-in-path
    url: http://127.0.0.1:37045/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:37045/scim/v2/Users/34a94e91-21ea-4d70-b5e9-3721870e03e6","status":"201"},{"method":"PATCH","location":"http://127.0.0.1:37045/scim/v2/Users/bulkId:ada","status":"404","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      bulkId:ada not found"}}]}'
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
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations": [
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwxn92fc7","emails":[{"primary":true,"type":"work","value":"sp5mcwxn92fc7-ada@example.com"}],"externalId":"sp5mcwxn92fc7-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn92fc7-ada@example.com"}},
        {"method": "POST", "path": "/Users", "bulkId": "adam", "data": {"active":true,"displayName":"Adam Quill sp5mcwxn92fc7","emails":[{"primary":true,"type":"work","value":"sp5mcwxn92fc7-adam@example.com"}],"externalId":"sp5mcwxn92fc7-adam-ext","name":{"familyName":"Quill","givenName":"Adam"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn92fc7-adam@example.com"}},
        {"method": "POST", "path": "/Groups", "bulkId": "ops", "data": {"displayName":"sp5mcwxn92fc7-ops","members":[{"type":"User","value":"bulkId:adam"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}}
      ]}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.similar-references
    url: http://127.0.0.1:37045/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:37045/scim/v2/Users/959e5251-221d-4f99-8f70-9b2ad074cbca","status":"201"},{"method":"POST","bulkId":"adam","location":"http://127.0.0.1:37045/scim/v2/Users/24df30a3-b2bd-4126-8fc5-450b056db2ee","status":"201"},{"method":"POST","bulkId":"ops","location":"http://127.0.0.1:37045/scim/v2/Groups/ece3736e-4866-4cd0-896a-6400905c058a","status":"201"}]}'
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
      - rfc.bulk.similar-references
    url: http://127.0.0.1:37045/scim/v2/Groups/ece3736e-4866-4cd0-896a-6400905c058a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ece3736e-4866-4cd0-896a-6400905c058a","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.118Z","lastModified":"2026-12-20T06:50:35.118Z","location":"http://127.0.0.1:37045/scim/v2/Groups/ece3736e-4866-4cd0-896a-6400905c058a"},"displayName":"sp5mcwxn92fc7-ops","members":[{"value":"24df30a3-b2bd-4126-8fc5-450b056db2ee","type":"User"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
