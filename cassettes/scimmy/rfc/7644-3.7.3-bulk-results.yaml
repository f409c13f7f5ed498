---
version: 1
interactions:
- request:
    body: |-
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations": [
        {"method": "DELETE", "path": "/Users/2beb8af6-f0fe-4000-8000-016b73b0b1dd"},
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwxkv8443","emails":[{"primary":true,"type":"work","value":"sp5mcwxkv8443-ada@example.com"}],"externalId":"sp5mcwxkv8443-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkv8443-ada@example.com"}},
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
    url: http://127.0.0.1:37045/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"DELETE","location":"http://127.0.0.1:37045/scim/v2/Users/2beb8af6-f0fe-4000-8000-016b73b0b1dd","status":"404","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-016b73b0b1dd not found"}},{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:37045/scim/v2/Users/a4e2781c-aedd-43ee-99c5-235544968c66","status":"201"},{"method":"POST","bulkId":"bad","status":"400","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxpelr6u","emails":[{"primary":true,"type":"work","value":"sp5mcwxpelr6u-ada@example.com"}],"externalId":"sp5mcwxpelr6u-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpelr6u-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"309f9bea-5e5b-4529-9426-4c9b3583de8d","externalId":"sp5mcwxpelr6u-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.601Z","lastModified":"2026-12-20T06:50:34.601Z","location":"http://127.0.0.1:37045/scim/v2/Users/309f9bea-5e5b-4529-9426-4c9b3583de8d"},"userName":"sp5mcwxpelr6u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpelr6u","active":true,"emails":[{"value":"sp5mcwxpelr6u-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxpelr6u","emails":[{"primary":true,"type":"work","value":"sp5mcwxpelr6u-ada@example.com"}],"externalId":"sp5mcwxpelr6u-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpelr6u-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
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
        {"method": "POST", "path": "/Users", "bulkId": "twin", "data": {"active":true,"displayName":"Ada Quill sp5mcwxpelr6u","emails":[{"primary":true,"type":"work","value":"sp5mcwxpelr6u-ada@example.com"}],"externalId":"sp5mcwxpelr6u-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpelr6u-ada@example.com"}}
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
    url: http://127.0.0.1:37045/scim/v2/Bulk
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
    url: http://127.0.0.1:37045/scim/v2/Bulk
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
    url: http://127.0.0.1:37045/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"DELETE","location":"http://127.0.0.1:37045/scim/v2/Users/2beb8af6-f0fe-4000-8000-d1b3b2f84d1f","status":"404","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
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
    url: http://127.0.0.1:37045/scim/v2/Bulk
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
    url: http://127.0.0.1:37045/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"DELETE","location":"http://127.0.0.1:37045/scim/v2/Users/2beb8af6-f0fe-4000-8000-009d7325c22e","status":"404","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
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
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx4yqpuc","emails":[{"primary":true,"type":"work","value":"sp5mcwx4yqpuc-ben@example.com"}],"externalId":"sp5mcwx4yqpuc-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4yqpuc-ben@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cb7faf4e-2162-4027-98c4-2d7ea064d671","externalId":"sp5mcwx4yqpuc-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.419Z","lastModified":"2026-12-20T06:50:34.419Z","location":"http://127.0.0.1:37045/scim/v2/Users/cb7faf4e-2162-4027-98c4-2d7ea064d671"},"userName":"sp5mcwx4yqpuc-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx4yqpuc","active":true,"emails":[{"value":"sp5mcwx4yqpuc-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwx4yqpuc","emails":[{"primary":true,"type":"work","value":"sp5mcwx4yqpuc-cy@example.com"}],"externalId":"sp5mcwx4yqpuc-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4yqpuc-cy@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bffe7493-1e6f-4baa-a0e3-7b9952a26aaf","externalId":"sp5mcwx4yqpuc-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.446Z","lastModified":"2026-12-20T06:50:34.446Z","location":"http://127.0.0.1:37045/scim/v2/Users/bffe7493-1e6f-4baa-a0e3-7b9952a26aaf"},"userName":"sp5mcwx4yqpuc-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx4yqpuc","active":true,"emails":[{"value":"sp5mcwx4yqpuc-cy@example.com","type":"work","primary":true}]}'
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
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwx4yqpuc","emails":[{"primary":true,"type":"work","value":"sp5mcwx4yqpuc-ada@example.com"}],"externalId":"sp5mcwx4yqpuc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4yqpuc-ada@example.com"}},
        {"method": "PUT", "path": "/Users/cb7faf4e-2162-4027-98c4-2d7ea064d671", "data": {"active":true,"displayName":"Ben Quill sp5mcwx4yqpuc","emails":[{"primary":true,"type":"work","value":"sp5mcwx4yqpuc-ben@example.com"}],"externalId":"sp5mcwx4yqpuc-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4yqpuc-ben@example.com"}},
        {"method": "DELETE", "path": "/Users/bffe7493-1e6f-4baa-a0e3-7b9952a26aaf"}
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
    url: http://127.0.0.1:37045/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:37045/scim/v2/Users/fd1609d8-8046-4d57-b49d-93cffbf80fb6","status":"201"},{"method":"PUT","location":"http://127.0.0.1:37045/scim/v2/Users/cb7faf4e-2162-4027-98c4-2d7ea064d671","status":"200"},{"method":"DELETE","location":"http://127.0.0.1:37045/scim/v2/Users/bffe7493-1e6f-4baa-a0e3-7b9952a26aaf","status":"204"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/2beb8af6-f0fe-4000-8000-da7e86b8ce54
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
    url: http://127.0.0.1:37045/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"DELETE","location":"http://127.0.0.1:37045/scim/v2/Users/2beb8af6-f0fe-4000-8000-da7e86b8ce54","status":"404","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx30bvvk","emails":[{"primary":true,"type":"work","value":"sp5mcwx30bvvk-ada@example.com"}],"externalId":"sp5mcwx30bvvk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx30bvvk-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2ecc999e-9888-406f-a8bc-495ceda6c998","externalId":"sp5mcwx30bvvk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.834Z","lastModified":"2026-12-20T06:50:35.834Z","location":"http://127.0.0.1:37045/scim/v2/Users/2ecc999e-9888-406f-a8bc-495ceda6c998"},"userName":"sp5mcwx30bvvk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx30bvvk","active":true,"emails":[{"value":"sp5mcwx30bvvk-ada@example.com","type":"work","primary":true}]}'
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
        {"method": "DELETE", "path": "/Users/2ecc999e-9888-406f-a8bc-495ceda6c998"},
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
    url: http://127.0.0.1:37045/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"DELETE","location":"http://127.0.0.1:37045/scim/v2/Users/2ecc999e-9888-406f-a8bc-495ceda6c998","status":"204"},{"method":"DELETE","location":"http://127.0.0.1:37045/scim/v2/Users/2beb8af6-f0fe-4000-8000-3e7ee9b6a106","status":"404","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-3e7ee9b6a106 not found"}}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
