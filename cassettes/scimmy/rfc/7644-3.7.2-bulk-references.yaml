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
    url: http://127.0.0.1:38545/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"red","location":"http://127.0.0.1:38545/scim/v2/Groups/0255f79f-6b35-436a-9143-4cceadbc7e26","status":"201"},{"method":"POST","bulkId":"blue","location":"http://127.0.0.1:38545/scim/v2/Groups/60c60f72-882e-4e49-a380-c9ef4d1840ba","status":"201"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/0255f79f-6b35-436a-9143-4cceadbc7e26
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0255f79f-6b35-436a-9143-4cceadbc7e26","meta":{"resourceType":"Group","created":"2026-12-24T19:52:52.596Z","lastModified":"2026-12-24T19:52:52.596Z","location":"http://127.0.0.1:38545/scim/v2/Groups/0255f79f-6b35-436a-9143-4cceadbc7e26"},"displayName":"sp5mcwxp7uxvu-red","members":[{"value":"60c60f72-882e-4e49-a380-c9ef4d1840ba","type":"Group"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/60c60f72-882e-4e49-a380-c9ef4d1840ba
    method: GET
  response:
    body: '{"displayName":"sp5mcwxp7uxvu-blue","id":"60c60f72-882e-4e49-a380-c9ef4d1840ba","members":[{"type":"Group","value":"anon89b82947d748"}],"meta":{"created":"2026-12-24T19:52:52.594Z","lastModified":"2026-12-24T19:52:52.594Z","location":"http://127.0.0.1:38545/scim/v2/Groups/60c60f72-882e-4e49-a380-c9ef4d1840ba","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwxp7pmeo","emails":[{"primary":true,"type":"work","value":"sp5mcwxp7pmeo-ada.mail@example.com"}],"externalId":"sp5mcwxp7pmeo-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxp7pmeo-ada@example.com"}}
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
    url: http://127.0.0.1:38545/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ops","location":"http://127.0.0.1:38545/scim/v2/Groups/d1105896-5b89-447f-a2d5-7fbc9fedcf1e","status":"201"},{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:38545/scim/v2/Users/5ecccd76-1811-496d-a806-9348b0d55a5e","status":"201"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/d1105896-5b89-447f-a2d5-7fbc9fedcf1e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d1105896-5b89-447f-a2d5-7fbc9fedcf1e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:51.924Z","lastModified":"2026-12-24T19:52:51.924Z","location":"http://127.0.0.1:38545/scim/v2/Groups/d1105896-5b89-447f-a2d5-7fbc9fedcf1e"},"displayName":"sp5mcwxp7pmeo-ops","members":[{"value":"5ecccd76-1811-496d-a806-9348b0d55a5e","type":"User"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxp7pmeo-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6d0367f2-36bc-463f-b219-dabab0cfec10","meta":{"resourceType":"Group","created":"2026-12-24T19:52:51.910Z","lastModified":"2026-12-24T19:52:51.910Z","location":"http://127.0.0.1:38545/scim/v2/Groups/6d0367f2-36bc-463f-b219-dabab0cfec10"},"displayName":"sp5mcwxp7pmeo-ops"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d1105896-5b89-447f-a2d5-7fbc9fedcf1e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:51.924Z","lastModified":"2026-12-24T19:52:51.924Z","location":"http://127.0.0.1:38545/scim/v2/Groups/d1105896-5b89-447f-a2d5-7fbc9fedcf1e"},"displayName":"sp5mcwxp7pmeo-ops","members":[{"value":"5ecccd76-1811-496d-a806-9348b0d55a5e","type":"User"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwxrny2k6","emails":[{"primary":true,"type":"work","value":"sp5mcwxrny2k6-ada.mail@example.com"}],"externalId":"sp5mcwxrny2k6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrny2k6-ada@example.com"}},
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
    url: http://127.0.0.1:38545/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:38545/scim/v2/Users/c0fd23dd-f571-42a7-9d11-5ace83f50916","status":"201"},{"method":"POST","bulkId":"ops","location":"http://127.0.0.1:38545/scim/v2/Groups/149d5b0d-fccd-4521-b22f-390349dbc79c","status":"201"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/149d5b0d-fccd-4521-b22f-390349dbc79c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"149d5b0d-fccd-4521-b22f-390349dbc79c","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.538Z","lastModified":"2026-12-24T19:52:54.538Z","location":"http://127.0.0.1:38545/scim/v2/Groups/149d5b0d-fccd-4521-b22f-390349dbc79c"},"displayName":"sp5mcwxrny2k6-ops","members":[{"value":"c0fd23dd-f571-42a7-9d11-5ace83f50916","type":"User"}]}'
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
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwx6guh5e","emails":[{"primary":true,"type":"work","value":"sp5mcwx6guh5e-ada.mail@example.com"}],"externalId":"sp5mcwx6guh5e-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6guh5e-ada@example.com"}},
        {"method": "POST", "path": "/Users", "bulkId": "ben", "data": {"active":true,"displayName":"Ben Quill sp5mcwx6guh5e","emails":[{"primary":true,"type":"work","value":"sp5mcwx6guh5e-ben.mail@example.com"}],"externalId":"sp5mcwx6guh5e-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"bulkId:ada"}},"userName":"sp5mcwx6guh5e-ben@example.com"}}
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
    url: http://127.0.0.1:38545/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:38545/scim/v2/Users/d3f2674e-ca85-4a75-896e-9f3d2377d1ef","status":"201"},{"method":"POST","bulkId":"ben","location":"http://127.0.0.1:38545/scim/v2/Users/47a15d9b-1105-45a9-99dc-372da09db891","status":"201"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/47a15d9b-1105-45a9-99dc-372da09db891
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"47a15d9b-1105-45a9-99dc-372da09db891","externalId":"sp5mcwx6guh5e-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.718Z","lastModified":"2026-12-24T19:52:54.718Z","location":"http://127.0.0.1:38545/scim/v2/Users/47a15d9b-1105-45a9-99dc-372da09db891"},"userName":"sp5mcwx6guh5e-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx6guh5e","active":true,"emails":[{"value":"sp5mcwx6guh5e-ben.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"d3f2674e-ca85-4a75-896e-9f3d2377d1ef"}}}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"af038841-d5e1-4fd3-8eed-3221fe22c1f0","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.658Z","lastModified":"2026-12-24T19:52:54.658Z","location":"http://127.0.0.1:38545/scim/v2/Groups/af038841-d5e1-4fd3-8eed-3221fe22c1f0"},"displayName":"sp5mcwxqkhzrx-ops"}'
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
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwxqkhzrx","emails":[{"primary":true,"type":"work","value":"sp5mcwxqkhzrx-ada.mail@example.com"}],"externalId":"sp5mcwxqkhzrx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqkhzrx-ada@example.com"}},
        {"method": "PATCH", "path": "/Groups/af038841-d5e1-4fd3-8eed-3221fe22c1f0", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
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
    url: http://127.0.0.1:38545/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:38545/scim/v2/Users/4b0aee06-8d93-43f0-9f06-d7677e57b941","status":"201"},{"method":"PATCH","location":"http://127.0.0.1:38545/scim/v2/Groups/af038841-d5e1-4fd3-8eed-3221fe22c1f0","status":"200"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/af038841-d5e1-4fd3-8eed-3221fe22c1f0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"af038841-d5e1-4fd3-8eed-3221fe22c1f0","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.658Z","lastModified":"2026-12-24T19:52:54.677Z","location":"http://127.0.0.1:38545/scim/v2/Groups/af038841-d5e1-4fd3-8eed-3221fe22c1f0"},"displayName":"sp5mcwxqkhzrx-ops","members":[{"value":"4b0aee06-8d93-43f0-9f06-d7677e57b941"}]}'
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
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwxl7cfbu","emails":[{"primary":true,"type":"work","value":"sp5mcwxl7cfbu-ada.mail@example.com"}],"externalId":"sp5mcwxl7cfbu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxl7cfbu-ada@example.com"}},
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
    url: http://127.0.0.1:38545/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:38545/scim/v2/Users/c2aa96ec-bbde-48bd-a438-9c49ee5fe5ca","status":"201"},{"method":"PATCH","location":"http://127.0.0.1:38545/scim/v2/Users/bulkId:ada","status":"404","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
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
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwxn92fc7","emails":[{"primary":true,"type":"work","value":"sp5mcwxn92fc7-ada.mail@example.com"}],"externalId":"sp5mcwxn92fc7-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn92fc7-ada@example.com"}},
        {"method": "POST", "path": "/Users", "bulkId": "adam", "data": {"active":true,"displayName":"Adam Quill sp5mcwxn92fc7","emails":[{"primary":true,"type":"work","value":"sp5mcwxn92fc7-adam.mail@example.com"}],"externalId":"sp5mcwxn92fc7-adam-ext","name":{"familyName":"Quill","givenName":"Adam"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn92fc7-adam@example.com"}},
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
    url: http://127.0.0.1:38545/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:38545/scim/v2/Users/4223a756-c3a8-43f3-bd74-2a2e973527fd","status":"201"},{"method":"POST","bulkId":"adam","location":"http://127.0.0.1:38545/scim/v2/Users/9bb60d9b-d45f-43ff-b61d-dadc26149e7c","status":"201"},{"method":"POST","bulkId":"ops","location":"http://127.0.0.1:38545/scim/v2/Groups/0d2d5bb1-f28a-41d7-967c-e724460ba4ca","status":"201"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/0d2d5bb1-f28a-41d7-967c-e724460ba4ca
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0d2d5bb1-f28a-41d7-967c-e724460ba4ca","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.593Z","lastModified":"2026-12-24T19:52:54.593Z","location":"http://127.0.0.1:38545/scim/v2/Groups/0d2d5bb1-f28a-41d7-967c-e724460ba4ca"},"displayName":"sp5mcwxn92fc7-ops","members":[{"value":"9bb60d9b-d45f-43ff-b61d-dadc26149e7c","type":"User"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
