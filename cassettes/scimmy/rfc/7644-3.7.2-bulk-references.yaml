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
    url: http://127.0.0.1:38319/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"red","location":"http://127.0.0.1:38319/scim/v2/Groups/494e8be8-71e2-4792-8250-026a92fd2f13","status":"201"},{"method":"POST","bulkId":"blue","location":"http://127.0.0.1:38319/scim/v2/Groups/7bdeeafa-abf8-470d-ac95-bef2752da5b7","status":"201"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/494e8be8-71e2-4792-8250-026a92fd2f13
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"494e8be8-71e2-4792-8250-026a92fd2f13","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.848Z","lastModified":"2026-12-20T06:34:39.848Z","location":"http://127.0.0.1:38319/scim/v2/Groups/494e8be8-71e2-4792-8250-026a92fd2f13"},"displayName":"sp5mcwxp7uxvu-red","members":[{"value":"7bdeeafa-abf8-470d-ac95-bef2752da5b7","type":"Group"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/7bdeeafa-abf8-470d-ac95-bef2752da5b7
    method: GET
  response:
    body: '{"displayName":"sp5mcwxp7uxvu-blue","id":"7bdeeafa-abf8-470d-ac95-bef2752da5b7","members":[{"type":"Group","value":"anon7fd99fc4f149"}],"meta":{"created":"2026-12-20T06:34:39.848Z","lastModified":"2026-12-20T06:34:39.848Z","location":"http://127.0.0.1:38319/scim/v2/Groups/7bdeeafa-abf8-470d-ac95-bef2752da5b7","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38319/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ops","location":"http://127.0.0.1:38319/scim/v2/Groups/e2ad9efa-8fd1-45ea-928b-faf9d1b1d004","status":"201"},{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:38319/scim/v2/Users/0744fa6c-0a55-49f3-81e0-e02665b69e4e","status":"201"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/e2ad9efa-8fd1-45ea-928b-faf9d1b1d004
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e2ad9efa-8fd1-45ea-928b-faf9d1b1d004","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.845Z","lastModified":"2026-12-20T06:34:39.845Z","location":"http://127.0.0.1:38319/scim/v2/Groups/e2ad9efa-8fd1-45ea-928b-faf9d1b1d004"},"displayName":"sp5mcwxp7pmeo-ops","members":[{"value":"0744fa6c-0a55-49f3-81e0-e02665b69e4e","type":"User"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxp7pmeo-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"884e98b6-fb39-4603-957d-1c7682d38046","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.844Z","lastModified":"2026-12-20T06:34:39.844Z","location":"http://127.0.0.1:38319/scim/v2/Groups/884e98b6-fb39-4603-957d-1c7682d38046"},"displayName":"sp5mcwxp7pmeo-ops"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e2ad9efa-8fd1-45ea-928b-faf9d1b1d004","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.845Z","lastModified":"2026-12-20T06:34:39.845Z","location":"http://127.0.0.1:38319/scim/v2/Groups/e2ad9efa-8fd1-45ea-928b-faf9d1b1d004"},"displayName":"sp5mcwxp7pmeo-ops","members":[{"value":"0744fa6c-0a55-49f3-81e0-e02665b69e4e","type":"User"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
    url: http://127.0.0.1:38319/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:38319/scim/v2/Users/3d56f64d-7c0a-4e03-801f-b0997da3df44","status":"201"},{"method":"POST","bulkId":"ops","location":"http://127.0.0.1:38319/scim/v2/Groups/52dab35f-e258-4fde-a40b-dc3b9767dba6","status":"201"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/52dab35f-e258-4fde-a40b-dc3b9767dba6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"52dab35f-e258-4fde-a40b-dc3b9767dba6","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.442Z","lastModified":"2026-12-20T06:34:40.442Z","location":"http://127.0.0.1:38319/scim/v2/Groups/52dab35f-e258-4fde-a40b-dc3b9767dba6"},"displayName":"sp5mcwxrny2k6-ops","members":[{"value":"3d56f64d-7c0a-4e03-801f-b0997da3df44","type":"User"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:38319/scim/v2/Users/68f2c288-9d65-4621-810f-013547468c2f","status":"201"},{"method":"POST","bulkId":"ben","location":"http://127.0.0.1:38319/scim/v2/Users/d59da6a0-a311-410a-8c3c-b5cd101e0683","status":"201"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/d59da6a0-a311-410a-8c3c-b5cd101e0683
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d59da6a0-a311-410a-8c3c-b5cd101e0683","externalId":"sp5mcwx6guh5e-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.429Z","lastModified":"2026-12-20T06:34:40.429Z","location":"http://127.0.0.1:38319/scim/v2/Users/d59da6a0-a311-410a-8c3c-b5cd101e0683"},"userName":"sp5mcwx6guh5e-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx6guh5e","active":true,"emails":[{"value":"sp5mcwx6guh5e-ben@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"68f2c288-9d65-4621-810f-013547468c2f"}}}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e8ddb44e-3e6b-4b37-9e19-132a9547dc75","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.426Z","lastModified":"2026-12-20T06:34:40.426Z","location":"http://127.0.0.1:38319/scim/v2/Groups/e8ddb44e-3e6b-4b37-9e19-132a9547dc75"},"displayName":"sp5mcwxqkhzrx-ops"}'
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
        {"method": "PATCH", "path": "/Groups/e8ddb44e-3e6b-4b37-9e19-132a9547dc75", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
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
    url: http://127.0.0.1:38319/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:38319/scim/v2/Users/12377084-65c4-4ceb-bca3-187922fcee81","status":"201"},{"method":"PATCH","location":"http://127.0.0.1:38319/scim/v2/Groups/e8ddb44e-3e6b-4b37-9e19-132a9547dc75","status":"200"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/e8ddb44e-3e6b-4b37-9e19-132a9547dc75
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e8ddb44e-3e6b-4b37-9e19-132a9547dc75","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.426Z","lastModified":"2026-12-20T06:34:40.480Z","location":"http://127.0.0.1:38319/scim/v2/Groups/e8ddb44e-3e6b-4b37-9e19-132a9547dc75"},"displayName":"sp5mcwxqkhzrx-ops","members":[{"value":"12377084-65c4-4ceb-bca3-187922fcee81"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:38319/scim/v2/Users/9d28b16b-645d-417c-a790-21c59409469f","status":"201"},{"method":"PATCH","location":"http://127.0.0.1:38319/scim/v2/Users/bulkId:ada","status":"404","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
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
    url: http://127.0.0.1:38319/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:38319/scim/v2/Users/c25aaf36-1000-41bb-95aa-d500e2e0d308","status":"201"},{"method":"POST","bulkId":"adam","location":"http://127.0.0.1:38319/scim/v2/Users/8fe6e8e8-ca55-43ca-82b0-ea9fcf0160d9","status":"201"},{"method":"POST","bulkId":"ops","location":"http://127.0.0.1:38319/scim/v2/Groups/37df0f6c-9018-4477-8820-6fc72de45fab","status":"201"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/37df0f6c-9018-4477-8820-6fc72de45fab
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"37df0f6c-9018-4477-8820-6fc72de45fab","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.445Z","lastModified":"2026-12-20T06:34:40.445Z","location":"http://127.0.0.1:38319/scim/v2/Groups/37df0f6c-9018-4477-8820-6fc72de45fab"},"displayName":"sp5mcwxn92fc7-ops","members":[{"value":"8fe6e8e8-ca55-43ca-82b0-ea9fcf0160d9","type":"User"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
