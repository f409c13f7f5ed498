---
version: 1
interactions:
- request:
    body: |-
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations": [
        {"method": "DELETE", "path": "/Users/2beb8af6-f0fe-4000-8000-016b73b0b1dd"},
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwxkv8443","emails":[{"primary":true,"type":"work","value":"sp5mcwxkv8443-ada.mail@example.com"}],"externalId":"sp5mcwxkv8443-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkv8443-ada@example.com"}},
        {"method": "POST", "path": "/Users", "bulkId": "bad", "data": {"displayName":"sp5mcwxkv8443","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}}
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
      - rfc.bulk.all-results
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"DELETE","location":"http://127.0.0.1:43367/scim/v2/Users/2beb8af6-f0fe-4000-8000-016b73b0b1dd","status":"404","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-016b73b0b1dd not found"}},{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:43367/scim/v2/Users/6a62bca8-16d9-4647-95d1-a8ea9939cf2d","status":"201"},{"method":"POST","bulkId":"bad","status":"400","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''userName'' is missing"}}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxpelr6u","emails":[{"primary":true,"type":"work","value":"sp5mcwxpelr6u-ada.mail@example.com"}],"externalId":"sp5mcwxpelr6u-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpelr6u-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.duplicate-status
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"057200c0-48b8-4fd2-a120-b6903388a6e0","externalId":"sp5mcwxpelr6u-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:59.496Z","lastModified":"2026-12-24T22:34:59.496Z","location":"http://127.0.0.1:43367/scim/v2/Users/057200c0-48b8-4fd2-a120-b6903388a6e0"},"userName":"sp5mcwxpelr6u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpelr6u","active":true,"emails":[{"value":"sp5mcwxpelr6u-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxpelr6u","emails":[{"primary":true,"type":"work","value":"sp5mcwxpelr6u-ada.mail@example.com"}],"externalId":"sp5mcwxpelr6u-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpelr6u-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.duplicate-status
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"409","scimType":"uniqueness","detail":"userName
      already exists"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Conflict
    code: 409
    duration: 0s
- request:
    body: |-
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations": [
        {"method": "POST", "path": "/Users", "bulkId": "twin", "data": {"active":true,"displayName":"Ada Quill sp5mcwxpelr6u","emails":[{"primary":true,"type":"work","value":"sp5mcwxpelr6u-ada.mail@example.com"}],"externalId":"sp5mcwxpelr6u-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpelr6u-ada@example.com"}}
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
      - rfc.bulk.duplicate-status
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"twin","status":"409","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"409","scimType":"uniqueness","detail":"userName
      already exists"}}]}'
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
        {"method": "POST", "path": "/Users", "bulkId": "bad", "data": {"displayName":"sp5mcwxuk0d9y","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}}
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
      - rfc.bulk.failure-explained
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"bad","status":"400","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''userName'' is missing"}}]}'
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
        {"method": "DELETE", "path": "/Users/2beb8af6-f0fe-4000-8000-d1b3b2f84d1f"}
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
      - rfc.bulk.failure-location
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"DELETE","location":"http://127.0.0.1:43367/scim/v2/Users/2beb8af6-f0fe-4000-8000-d1b3b2f84d1f","status":"404","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-d1b3b2f84d1f not found"}}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations":
      "none"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.malformed
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"BulkRequest
      expected ''Operations'' attribute of ''request'' parameter to be an array"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: |-
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "failOnErrors": 5, "Operations": [
        {"method": "DELETE", "path": "/Users/2beb8af6-f0fe-4000-8000-009d7325c22e"}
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
      - rfc.bulk.no-fail-on-errors-in-response
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"DELETE","location":"http://127.0.0.1:43367/scim/v2/Users/2beb8af6-f0fe-4000-8000-009d7325c22e","status":"404","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-009d7325c22e not found"}}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx4yqpuc","emails":[{"primary":true,"type":"work","value":"sp5mcwx4yqpuc-ben.mail@example.com"}],"externalId":"sp5mcwx4yqpuc-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4yqpuc-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.success-statuses
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4db21dbf-1667-420b-b036-737143fd49b4","externalId":"sp5mcwx4yqpuc-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:57.036Z","lastModified":"2026-12-24T22:34:57.036Z","location":"http://127.0.0.1:43367/scim/v2/Users/4db21dbf-1667-420b-b036-737143fd49b4"},"userName":"sp5mcwx4yqpuc-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx4yqpuc","active":true,"emails":[{"value":"sp5mcwx4yqpuc-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwx4yqpuc","emails":[{"primary":true,"type":"work","value":"sp5mcwx4yqpuc-cy.mail@example.com"}],"externalId":"sp5mcwx4yqpuc-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4yqpuc-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.success-statuses
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"261ff3df-2372-49a0-b8fb-b502c6414335","externalId":"sp5mcwx4yqpuc-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:57.056Z","lastModified":"2026-12-24T22:34:57.056Z","location":"http://127.0.0.1:43367/scim/v2/Users/261ff3df-2372-49a0-b8fb-b502c6414335"},"userName":"sp5mcwx4yqpuc-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx4yqpuc","active":true,"emails":[{"value":"sp5mcwx4yqpuc-cy.mail@example.com","type":"work","primary":true}]}'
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
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwx4yqpuc","emails":[{"primary":true,"type":"work","value":"sp5mcwx4yqpuc-ada.mail@example.com"}],"externalId":"sp5mcwx4yqpuc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4yqpuc-ada@example.com"}},
        {"method": "PUT", "path": "/Users/4db21dbf-1667-420b-b036-737143fd49b4", "data": {"active":true,"displayName":"Ben Quill sp5mcwx4yqpuc","emails":[{"primary":true,"type":"work","value":"sp5mcwx4yqpuc-ben.mail@example.com"}],"externalId":"sp5mcwx4yqpuc-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4yqpuc-ben@example.com"}},
        {"method": "DELETE", "path": "/Users/261ff3df-2372-49a0-b8fb-b502c6414335"}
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
      - rfc.bulk.success-statuses
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:43367/scim/v2/Users/0f5567a4-c11b-483e-ab11-3f3f5b0e6301","status":"201"},{"method":"PUT","location":"http://127.0.0.1:43367/scim/v2/Users/4db21dbf-1667-420b-b036-737143fd49b4","status":"200"},{"method":"DELETE","location":"http://127.0.0.1:43367/scim/v2/Users/261ff3df-2372-49a0-b8fb-b502c6414335","status":"204"}]}'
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
      - rfc.bulk.unknown-id-status
    url: http://127.0.0.1:43367/scim/v2/Users/2beb8af6-f0fe-4000-8000-da7e86b8ce54
    method: DELETE
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-da7e86b8ce54 not found"}'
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
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations": [
        {"method": "DELETE", "path": "/Users/2beb8af6-f0fe-4000-8000-da7e86b8ce54"}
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
      - rfc.bulk.unknown-id-status
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"DELETE","location":"http://127.0.0.1:43367/scim/v2/Users/2beb8af6-f0fe-4000-8000-da7e86b8ce54","status":"404","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-da7e86b8ce54 not found"}}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx30bvvk","emails":[{"primary":true,"type":"work","value":"sp5mcwx30bvvk-ada.mail@example.com"}],"externalId":"sp5mcwx30bvvk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx30bvvk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.bulk-schema
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"264fcda9-bd43-4fcd-b018-cea7729a7d39","externalId":"sp5mcwx30bvvk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:12.317Z","lastModified":"2026-12-24T22:35:12.317Z","location":"http://127.0.0.1:43367/scim/v2/Users/264fcda9-bd43-4fcd-b018-cea7729a7d39"},"userName":"sp5mcwx30bvvk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx30bvvk","active":true,"emails":[{"value":"sp5mcwx30bvvk-ada.mail@example.com","type":"work","primary":true}]}'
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
        {"method": "DELETE", "path": "/Users/264fcda9-bd43-4fcd-b018-cea7729a7d39"},
        {"method": "DELETE", "path": "/Users/2beb8af6-f0fe-4000-8000-3e7ee9b6a106"}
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
      - rfc.response.bulk-schema
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"DELETE","location":"http://127.0.0.1:43367/scim/v2/Users/264fcda9-bd43-4fcd-b018-cea7729a7d39","status":"204"},{"method":"DELETE","location":"http://127.0.0.1:43367/scim/v2/Users/2beb8af6-f0fe-4000-8000-3e7ee9b6a106","status":"404","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-3e7ee9b6a106 not found"}}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
