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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f2151efe-dfc1-48a5-8811-013ffefdaca1","meta":{"resourceType":"Group","created":"2026-12-24T22:34:53.011Z","lastModified":"2026-12-24T22:34:53.011Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f2151efe-dfc1-48a5-8811-013ffefdaca1"},"displayName":"sp5mcwx7q72oe-first"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9bf9410a-1ce0-4386-aba6-81edeabdeb05","meta":{"resourceType":"Group","created":"2026-12-24T22:34:53.091Z","lastModified":"2026-12-24T22:34:53.091Z","location":"http://127.0.0.1:43367/scim/v2/Groups/9bf9410a-1ce0-4386-aba6-81edeabdeb05"},"displayName":"sp5mcwx7q72oe-second"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/f2151efe-dfc1-48a5-8811-013ffefdaca1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f2151efe-dfc1-48a5-8811-013ffefdaca1","meta":{"resourceType":"Group","created":"2026-12-24T22:34:53.011Z","lastModified":"2026-12-24T22:34:53.011Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f2151efe-dfc1-48a5-8811-013ffefdaca1"},"displayName":"sp5mcwx7q72oe-first"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx7e4dyt","emails":[{"primary":true,"type":"work","value":"sp5mcwx7e4dyt-ada.mail@example.com"}],"externalId":"sp5mcwx7e4dyt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7e4dyt-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"febfb01c-359b-4ad0-b1e6-572e120399bc","externalId":"sp5mcwx7e4dyt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:06.763Z","lastModified":"2026-12-24T22:35:06.763Z","location":"http://127.0.0.1:43367/scim/v2/Users/febfb01c-359b-4ad0-b1e6-572e120399bc"},"userName":"sp5mcwx7e4dyt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7e4dyt","active":true,"emails":[{"value":"sp5mcwx7e4dyt-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bd08653d-5130-4218-bab2-0722dc9a0949","meta":{"resourceType":"Group","created":"2026-12-24T22:35:06.800Z","lastModified":"2026-12-24T22:35:06.800Z","location":"http://127.0.0.1:43367/scim/v2/Groups/bd08653d-5130-4218-bab2-0722dc9a0949"},"displayName":"sp5mcwx7e4dyt-ops"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/febfb01c-359b-4ad0-b1e6-572e120399bc?attributes=id
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      febfb01c-359b-4ad0-b1e6-572e120399bc not found"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/bd08653d-5130-4218-bab2-0722dc9a0949?attributes=id
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      bd08653d-5130-4218-bab2-0722dc9a0949 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxprkfol","emails":[{"primary":true,"type":"work","value":"sp5mcwxprkfol-ada.mail@example.com"}],"externalId":"sp5mcwxprkfol-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxprkfol-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c11bee11-9359-4357-b2e5-b055f59e0056","externalId":"sp5mcwxprkfol-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:28.076Z","lastModified":"2026-12-24T22:34:28.076Z","location":"http://127.0.0.1:43367/scim/v2/Users/c11bee11-9359-4357-b2e5-b055f59e0056"},"userName":"sp5mcwxprkfol-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxprkfol","active":true,"emails":[{"value":"sp5mcwxprkfol-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxprkfol-ops","members":[{"value":"c11bee11-9359-4357-b2e5-b055f59e0056"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"391562ea-b146-48d3-bc15-40d2e9ff6f0e","meta":{"resourceType":"Group","created":"2026-12-24T22:34:28.096Z","lastModified":"2026-12-24T22:34:28.096Z","location":"http://127.0.0.1:43367/scim/v2/Groups/391562ea-b146-48d3-bc15-40d2e9ff6f0e"},"displayName":"sp5mcwxprkfol-ops","members":[{"value":"c11bee11-9359-4357-b2e5-b055f59e0056"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/391562ea-b146-48d3-bc15-40d2e9ff6f0e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"391562ea-b146-48d3-bc15-40d2e9ff6f0e","meta":{"resourceType":"Group","created":"2026-12-24T22:34:28.096Z","lastModified":"2026-12-24T22:34:28.096Z","location":"http://127.0.0.1:43367/scim/v2/Groups/391562ea-b146-48d3-bc15-40d2e9ff6f0e"},"displayName":"sp5mcwxprkfol-ops","members":[{"value":"c11bee11-9359-4357-b2e5-b055f59e0056"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxprkfol-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"391562ea-b146-48d3-bc15-40d2e9ff6f0e","meta":{"resourceType":"Group","created":"2026-12-24T22:34:28.096Z","lastModified":"2026-12-24T22:34:28.096Z","location":"http://127.0.0.1:43367/scim/v2/Groups/391562ea-b146-48d3-bc15-40d2e9ff6f0e"},"displayName":"sp5mcwxprkfol-ops","members":[{"value":"c11bee11-9359-4357-b2e5-b055f59e0056"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada listed sp5mcwxaknfpe","emails":[{"primary":true,"type":"work","value":"sp5mcwxaknfpe-ada.mail@example.com"}],"externalId":"sp5mcwxaknfpe-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaknfpe-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"419b81a3-53c2-4b77-9977-8dd4d0cbf91e","externalId":"sp5mcwxaknfpe-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:28.010Z","lastModified":"2026-12-24T22:34:28.010Z","location":"http://127.0.0.1:43367/scim/v2/Users/419b81a3-53c2-4b77-9977-8dd4d0cbf91e"},"userName":"sp5mcwxaknfpe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      listed sp5mcwxaknfpe","active":true,"emails":[{"value":"sp5mcwxaknfpe-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/419b81a3-53c2-4b77-9977-8dd4d0cbf91e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"419b81a3-53c2-4b77-9977-8dd4d0cbf91e","externalId":"sp5mcwxaknfpe-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:28.010Z","lastModified":"2026-12-24T22:34:28.010Z","location":"http://127.0.0.1:43367/scim/v2/Users/419b81a3-53c2-4b77-9977-8dd4d0cbf91e"},"userName":"sp5mcwxaknfpe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      listed sp5mcwxaknfpe","active":true,"emails":[{"value":"sp5mcwxaknfpe-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxaknfpe-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"419b81a3-53c2-4b77-9977-8dd4d0cbf91e","externalId":"sp5mcwxaknfpe-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:28.010Z","lastModified":"2026-12-24T22:34:28.010Z","location":"http://127.0.0.1:43367/scim/v2/Users/419b81a3-53c2-4b77-9977-8dd4d0cbf91e"},"userName":"sp5mcwxaknfpe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      listed sp5mcwxaknfpe","active":true,"emails":[{"value":"sp5mcwxaknfpe-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"First Quill sp5mcwx4keqtk","emails":[{"primary":true,"type":"work","value":"sp5mcwx4keqtk-first.mail@example.com"}],"externalId":"sp5mcwx4keqtk-first-ext","name":{"familyName":"Quill","givenName":"First"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4keqtk-first@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8b53688-a81c-48bb-bd26-78a6051b1249","externalId":"sp5mcwx4keqtk-first-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:52.909Z","lastModified":"2026-12-24T22:34:52.909Z","location":"http://127.0.0.1:43367/scim/v2/Users/e8b53688-a81c-48bb-bd26-78a6051b1249"},"userName":"sp5mcwx4keqtk-first@example.com","name":{"familyName":"Quill","givenName":"First"},"displayName":"First
      Quill sp5mcwx4keqtk","active":true,"emails":[{"value":"sp5mcwx4keqtk-first.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Second Quill sp5mcwx4keqtk","emails":[{"primary":true,"type":"work","value":"sp5mcwx4keqtk-second.mail@example.com"}],"externalId":"sp5mcwx4keqtk-second-ext","name":{"familyName":"Quill","givenName":"Second"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4keqtk-second@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"35dd88ed-9edc-41c9-a5c4-d8c5650fe8e0","externalId":"sp5mcwx4keqtk-second-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:52.917Z","lastModified":"2026-12-24T22:34:52.917Z","location":"http://127.0.0.1:43367/scim/v2/Users/35dd88ed-9edc-41c9-a5c4-d8c5650fe8e0"},"userName":"sp5mcwx4keqtk-second@example.com","name":{"familyName":"Quill","givenName":"Second"},"displayName":"Second
      Quill sp5mcwx4keqtk","active":true,"emails":[{"value":"sp5mcwx4keqtk-second.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/e8b53688-a81c-48bb-bd26-78a6051b1249
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8b53688-a81c-48bb-bd26-78a6051b1249","externalId":"sp5mcwx4keqtk-first-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:52.909Z","lastModified":"2026-12-24T22:34:52.909Z","location":"http://127.0.0.1:43367/scim/v2/Users/e8b53688-a81c-48bb-bd26-78a6051b1249"},"userName":"sp5mcwx4keqtk-first@example.com","name":{"familyName":"Quill","givenName":"First"},"displayName":"First
      Quill sp5mcwx4keqtk","active":true,"emails":[{"value":"sp5mcwx4keqtk-first.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
