---
version: 1
interactions:
- request:
    body: '{"displayName":"sp5mcwx7q72oe-first","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.group
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"17c9764f-1b01-4dba-a172-f4632a8d07eb","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.006Z","lastModified":"2026-12-20T06:34:44.006Z","location":"http://127.0.0.1:38319/scim/v2/Groups/17c9764f-1b01-4dba-a172-f4632a8d07eb"},"displayName":"sp5mcwx7q72oe-first"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx7q72oe-second","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.group
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0abd5ebc-996f-4f90-9937-9078a528a9d2","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.023Z","lastModified":"2026-12-20T06:34:44.023Z","location":"http://127.0.0.1:38319/scim/v2/Groups/0abd5ebc-996f-4f90-9937-9078a528a9d2"},"displayName":"sp5mcwx7q72oe-second"}'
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
      - rfc.read.group
    url: http://127.0.0.1:38319/scim/v2/Groups/17c9764f-1b01-4dba-a172-f4632a8d07eb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"17c9764f-1b01-4dba-a172-f4632a8d07eb","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.006Z","lastModified":"2026-12-20T06:34:44.006Z","location":"http://127.0.0.1:38319/scim/v2/Groups/17c9764f-1b01-4dba-a172-f4632a8d07eb"},"displayName":"sp5mcwx7q72oe-first"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx7e4dyt","emails":[{"primary":true,"type":"work","value":"sp5mcwx7e4dyt-ada@example.com"}],"externalId":"sp5mcwx7e4dyt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7e4dyt-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.id-of-other-type
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7ec67e56-1884-494f-923c-fbf5769642c4","externalId":"sp5mcwx7e4dyt-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.507Z","lastModified":"2026-12-20T06:34:40.507Z","location":"http://127.0.0.1:38319/scim/v2/Users/7ec67e56-1884-494f-923c-fbf5769642c4"},"userName":"sp5mcwx7e4dyt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7e4dyt","active":true,"emails":[{"value":"sp5mcwx7e4dyt-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx7e4dyt-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.id-of-other-type
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8032923f-fcfa-439c-98ba-4b1121e0afa0","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.527Z","lastModified":"2026-12-20T06:34:40.527Z","location":"http://127.0.0.1:38319/scim/v2/Groups/8032923f-fcfa-439c-98ba-4b1121e0afa0"},"displayName":"sp5mcwx7e4dyt-ops"}'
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
      - rfc.read.id-of-other-type
    url: http://127.0.0.1:38319/scim/v2/Groups/7ec67e56-1884-494f-923c-fbf5769642c4?attributes=id
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      7ec67e56-1884-494f-923c-fbf5769642c4 not found"}'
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
      - rfc.read.id-of-other-type
    url: http://127.0.0.1:38319/scim/v2/Users/8032923f-fcfa-439c-98ba-4b1121e0afa0?attributes=id
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      8032923f-fcfa-439c-98ba-4b1121e0afa0 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxprkfol","emails":[{"primary":true,"type":"work","value":"sp5mcwxprkfol-ada@example.com"}],"externalId":"sp5mcwxprkfol-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxprkfol-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.listed-group
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1a4a598-a99c-4ebf-a104-3de25289f73b","externalId":"sp5mcwxprkfol-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.510Z","lastModified":"2026-12-20T06:34:40.510Z","location":"http://127.0.0.1:38319/scim/v2/Users/d1a4a598-a99c-4ebf-a104-3de25289f73b"},"userName":"sp5mcwxprkfol-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxprkfol","active":true,"emails":[{"value":"sp5mcwxprkfol-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxprkfol-ops","members":[{"value":"d1a4a598-a99c-4ebf-a104-3de25289f73b"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.listed-group
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"57dc9b34-9206-4778-9f56-9ce09946aa8c","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.537Z","lastModified":"2026-12-20T06:34:40.537Z","location":"http://127.0.0.1:38319/scim/v2/Groups/57dc9b34-9206-4778-9f56-9ce09946aa8c"},"displayName":"sp5mcwxprkfol-ops","members":[{"value":"d1a4a598-a99c-4ebf-a104-3de25289f73b"}]}'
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
      - rfc.read.listed-group
    url: http://127.0.0.1:38319/scim/v2/Groups/57dc9b34-9206-4778-9f56-9ce09946aa8c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"57dc9b34-9206-4778-9f56-9ce09946aa8c","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.537Z","lastModified":"2026-12-20T06:34:40.537Z","location":"http://127.0.0.1:38319/scim/v2/Groups/57dc9b34-9206-4778-9f56-9ce09946aa8c"},"displayName":"sp5mcwxprkfol-ops","members":[{"value":"d1a4a598-a99c-4ebf-a104-3de25289f73b"}]}'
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
      - rfc.read.listed-group
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxprkfol-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"57dc9b34-9206-4778-9f56-9ce09946aa8c","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.537Z","lastModified":"2026-12-20T06:34:40.537Z","location":"http://127.0.0.1:38319/scim/v2/Groups/57dc9b34-9206-4778-9f56-9ce09946aa8c"},"displayName":"sp5mcwxprkfol-ops","members":[{"value":"d1a4a598-a99c-4ebf-a104-3de25289f73b"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada listed sp5mcwxaknfpe","emails":[{"primary":true,"type":"work","value":"sp5mcwxaknfpe-ada@example.com"}],"externalId":"sp5mcwxaknfpe-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaknfpe-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.listed-user
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"92b1c748-cb03-40fc-8364-5bb8c747859a","externalId":"sp5mcwxaknfpe-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.573Z","lastModified":"2026-12-20T06:34:41.573Z","location":"http://127.0.0.1:38319/scim/v2/Users/92b1c748-cb03-40fc-8364-5bb8c747859a"},"userName":"sp5mcwxaknfpe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      listed sp5mcwxaknfpe","active":true,"emails":[{"value":"sp5mcwxaknfpe-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.read.listed-user
    url: http://127.0.0.1:38319/scim/v2/Users/92b1c748-cb03-40fc-8364-5bb8c747859a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"92b1c748-cb03-40fc-8364-5bb8c747859a","externalId":"sp5mcwxaknfpe-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.573Z","lastModified":"2026-12-20T06:34:41.573Z","location":"http://127.0.0.1:38319/scim/v2/Users/92b1c748-cb03-40fc-8364-5bb8c747859a"},"userName":"sp5mcwxaknfpe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      listed sp5mcwxaknfpe","active":true,"emails":[{"value":"sp5mcwxaknfpe-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.read.listed-user
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxaknfpe-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"92b1c748-cb03-40fc-8364-5bb8c747859a","externalId":"sp5mcwxaknfpe-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.573Z","lastModified":"2026-12-20T06:34:41.573Z","location":"http://127.0.0.1:38319/scim/v2/Users/92b1c748-cb03-40fc-8364-5bb8c747859a"},"userName":"sp5mcwxaknfpe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      listed sp5mcwxaknfpe","active":true,"emails":[{"value":"sp5mcwxaknfpe-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"First Quill sp5mcwx4keqtk","emails":[{"primary":true,"type":"work","value":"sp5mcwx4keqtk-first@example.com"}],"externalId":"sp5mcwx4keqtk-first-ext","name":{"familyName":"Quill","givenName":"First"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4keqtk-first@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.user
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"18a75e74-8971-422a-ad5b-bf8b2874e6f6","externalId":"sp5mcwx4keqtk-first-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.982Z","lastModified":"2026-12-20T06:34:43.982Z","location":"http://127.0.0.1:38319/scim/v2/Users/18a75e74-8971-422a-ad5b-bf8b2874e6f6"},"userName":"sp5mcwx4keqtk-first@example.com","name":{"familyName":"Quill","givenName":"First"},"displayName":"First
      Quill sp5mcwx4keqtk","active":true,"emails":[{"value":"sp5mcwx4keqtk-first@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Second Quill sp5mcwx4keqtk","emails":[{"primary":true,"type":"work","value":"sp5mcwx4keqtk-second@example.com"}],"externalId":"sp5mcwx4keqtk-second-ext","name":{"familyName":"Quill","givenName":"Second"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4keqtk-second@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.user
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8cbf2f5b-bae8-4dc5-93b4-1831e491d692","externalId":"sp5mcwx4keqtk-second-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.001Z","lastModified":"2026-12-20T06:34:44.001Z","location":"http://127.0.0.1:38319/scim/v2/Users/8cbf2f5b-bae8-4dc5-93b4-1831e491d692"},"userName":"sp5mcwx4keqtk-second@example.com","name":{"familyName":"Quill","givenName":"Second"},"displayName":"Second
      Quill sp5mcwx4keqtk","active":true,"emails":[{"value":"sp5mcwx4keqtk-second@example.com","type":"work","primary":true}]}'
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
      - rfc.read.user
    url: http://127.0.0.1:38319/scim/v2/Users/18a75e74-8971-422a-ad5b-bf8b2874e6f6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"18a75e74-8971-422a-ad5b-bf8b2874e6f6","externalId":"sp5mcwx4keqtk-first-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.982Z","lastModified":"2026-12-20T06:34:43.982Z","location":"http://127.0.0.1:38319/scim/v2/Users/18a75e74-8971-422a-ad5b-bf8b2874e6f6"},"userName":"sp5mcwx4keqtk-first@example.com","name":{"familyName":"Quill","givenName":"First"},"displayName":"First
      Quill sp5mcwx4keqtk","active":true,"emails":[{"value":"sp5mcwx4keqtk-first@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
