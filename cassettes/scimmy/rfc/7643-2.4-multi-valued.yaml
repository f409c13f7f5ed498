---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbj1et4","emails":[{"primary":true,"type":"work","value":"sp5mcwxbj1et4-ada@example.com"}],"externalId":"sp5mcwxbj1et4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbj1et4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.distinct-values
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1759ac36-0fb6-4693-bc38-d16132d4cc38","externalId":"sp5mcwxbj1et4-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.546Z","lastModified":"2026-12-20T06:34:42.546Z","location":"http://127.0.0.1:38319/scim/v2/Users/1759ac36-0fb6-4693-bc38-d16132d4cc38"},"userName":"sp5mcwxbj1et4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbj1et4","active":true,"emails":[{"value":"sp5mcwxbj1et4-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.response.distinct-values
    url: http://127.0.0.1:38319/scim/v2/Users/1759ac36-0fb6-4693-bc38-d16132d4cc38
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1759ac36-0fb6-4693-bc38-d16132d4cc38","externalId":"sp5mcwxbj1et4-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.546Z","lastModified":"2026-12-20T06:34:42.546Z","location":"http://127.0.0.1:38319/scim/v2/Users/1759ac36-0fb6-4693-bc38-d16132d4cc38"},"userName":"sp5mcwxbj1et4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbj1et4","active":true,"emails":[{"value":"sp5mcwxbj1et4-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbj1et4","emails":[{"primary":true,"type":"work","value":"sp5mcwxbj1et4-ada@example.com"},{"type":"work","value":"sp5mcwxbj1et4-ada@example.com"}],"externalId":"sp5mcwxbj1et4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbj1et4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.distinct-values
    url: http://127.0.0.1:38319/scim/v2/Users/1759ac36-0fb6-4693-bc38-d16132d4cc38
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1759ac36-0fb6-4693-bc38-d16132d4cc38","externalId":"sp5mcwxbj1et4-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.546Z","lastModified":"2026-12-20T06:34:42.890Z","location":"http://127.0.0.1:38319/scim/v2/Users/1759ac36-0fb6-4693-bc38-d16132d4cc38"},"userName":"sp5mcwxbj1et4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbj1et4","active":true,"emails":[{"value":"sp5mcwxbj1et4-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxbj1et4-ada@example.com","type":"work"}]}'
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
      - rfc.response.distinct-values
    url: http://127.0.0.1:38319/scim/v2/Users/1759ac36-0fb6-4693-bc38-d16132d4cc38
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1759ac36-0fb6-4693-bc38-d16132d4cc38","externalId":"sp5mcwxbj1et4-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.546Z","lastModified":"2026-12-20T06:34:42.890Z","location":"http://127.0.0.1:38319/scim/v2/Users/1759ac36-0fb6-4693-bc38-d16132d4cc38"},"userName":"sp5mcwxbj1et4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbj1et4","active":true,"emails":[{"value":"sp5mcwxbj1et4-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxbj1et4-ada@example.com","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnhs82v","emails":[{"primary":true,"type":"work","value":"sp5mcwxnhs82v-ada@example.com"}],"externalId":"sp5mcwxnhs82v-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnhs82v-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.single-primary
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d6bdfea0-c63a-4fe2-9590-35ec514c27f6","externalId":"sp5mcwxnhs82v-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.084Z","lastModified":"2026-12-20T06:34:41.084Z","location":"http://127.0.0.1:38319/scim/v2/Users/d6bdfea0-c63a-4fe2-9590-35ec514c27f6"},"userName":"sp5mcwxnhs82v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnhs82v","active":true,"emails":[{"value":"sp5mcwxnhs82v-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.response.single-primary
    url: http://127.0.0.1:38319/scim/v2/Users/d6bdfea0-c63a-4fe2-9590-35ec514c27f6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d6bdfea0-c63a-4fe2-9590-35ec514c27f6","externalId":"sp5mcwxnhs82v-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.084Z","lastModified":"2026-12-20T06:34:41.084Z","location":"http://127.0.0.1:38319/scim/v2/Users/d6bdfea0-c63a-4fe2-9590-35ec514c27f6"},"userName":"sp5mcwxnhs82v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnhs82v","active":true,"emails":[{"value":"sp5mcwxnhs82v-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnhs82v","emails":[{"primary":true,"type":"work","value":"sp5mcwxnhs82v-ada@example.com"},{"primary":true,"type":"home","value":"sp5mcwxnhs82v-ada2@example.com"}],"externalId":"sp5mcwxnhs82v-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnhs82v-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.single-primary
    url: http://127.0.0.1:38319/scim/v2/Users/d6bdfea0-c63a-4fe2-9590-35ec514c27f6
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d6bdfea0-c63a-4fe2-9590-35ec514c27f6","externalId":"sp5mcwxnhs82v-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.084Z","lastModified":"2026-12-20T06:34:41.530Z","location":"http://127.0.0.1:38319/scim/v2/Users/d6bdfea0-c63a-4fe2-9590-35ec514c27f6"},"userName":"sp5mcwxnhs82v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnhs82v","active":true,"emails":[{"value":"sp5mcwxnhs82v-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxnhs82v-ada2@example.com","type":"home","primary":true}]}'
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
      - rfc.response.single-primary
    url: http://127.0.0.1:38319/scim/v2/Users/d6bdfea0-c63a-4fe2-9590-35ec514c27f6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d6bdfea0-c63a-4fe2-9590-35ec514c27f6","externalId":"sp5mcwxnhs82v-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.084Z","lastModified":"2026-12-20T06:34:41.530Z","location":"http://127.0.0.1:38319/scim/v2/Users/d6bdfea0-c63a-4fe2-9590-35ec514c27f6"},"userName":"sp5mcwxnhs82v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnhs82v","active":true,"emails":[{"value":"sp5mcwxnhs82v-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxnhs82v-ada2@example.com","type":"home","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxnhs82v","emails":[{"primary":true,"type":"work","value":"sp5mcwxnhs82v-ben@example.com"},{"primary":true,"type":"home","value":"sp5mcwxnhs82v-ben2@example.com"}],"externalId":"sp5mcwxnhs82v-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnhs82v-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.single-primary
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c9c1f78d-e587-4412-bca2-a9cf93dd20af","externalId":"sp5mcwxnhs82v-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.570Z","lastModified":"2026-12-20T06:34:41.570Z","location":"http://127.0.0.1:38319/scim/v2/Users/c9c1f78d-e587-4412-bca2-a9cf93dd20af"},"userName":"sp5mcwxnhs82v-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxnhs82v","active":true,"emails":[{"value":"sp5mcwxnhs82v-ben@example.com","type":"work","primary":true},{"value":"sp5mcwxnhs82v-ben2@example.com","type":"home","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3tg6d0","emails":[{"type":"home","value":"sp5mcwx3tg6d0-home@example.com"},{"primary":true,"type":"work","value":"sp5mcwx3tg6d0-ada@example.com"}],"externalId":"sp5mcwx3tg6d0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3tg6d0-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.primary
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7508b7ee-df8e-4475-b326-eceeac98801f","externalId":"sp5mcwx3tg6d0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.529Z","lastModified":"2026-12-20T06:34:42.529Z","location":"http://127.0.0.1:38319/scim/v2/Users/7508b7ee-df8e-4475-b326-eceeac98801f"},"userName":"sp5mcwx3tg6d0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3tg6d0","active":true,"emails":[{"value":"sp5mcwx3tg6d0-home@example.com","type":"home"},{"value":"sp5mcwx3tg6d0-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.value.primary
    url: http://127.0.0.1:38319/scim/v2/Users/7508b7ee-df8e-4475-b326-eceeac98801f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7508b7ee-df8e-4475-b326-eceeac98801f","externalId":"sp5mcwx3tg6d0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.529Z","lastModified":"2026-12-20T06:34:42.529Z","location":"http://127.0.0.1:38319/scim/v2/Users/7508b7ee-df8e-4475-b326-eceeac98801f"},"userName":"sp5mcwx3tg6d0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3tg6d0","active":true,"emails":[{"value":"sp5mcwx3tg6d0-home@example.com","type":"home"},{"value":"sp5mcwx3tg6d0-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3694qb","emails":[{"primary":true,"type":"work","value":"sp5mcwx3694qb-ada@example.com"},{"type":"home","value":"sp5mcwx3694qb-home@example.com"}],"externalId":"sp5mcwx3694qb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3694qb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.primary-moves
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f5940c0c-3112-433e-832b-ccd68a948154","externalId":"sp5mcwx3694qb-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.070Z","lastModified":"2026-12-20T06:34:41.070Z","location":"http://127.0.0.1:38319/scim/v2/Users/f5940c0c-3112-433e-832b-ccd68a948154"},"userName":"sp5mcwx3694qb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3694qb","active":true,"emails":[{"value":"sp5mcwx3694qb-ada@example.com","type":"work","primary":true},{"value":"sp5mcwx3694qb-home@example.com","type":"home"}]}'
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
      - rfc.value.primary-moves
    url: http://127.0.0.1:38319/scim/v2/Users/f5940c0c-3112-433e-832b-ccd68a948154
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f5940c0c-3112-433e-832b-ccd68a948154","externalId":"sp5mcwx3694qb-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.070Z","lastModified":"2026-12-20T06:34:41.070Z","location":"http://127.0.0.1:38319/scim/v2/Users/f5940c0c-3112-433e-832b-ccd68a948154"},"userName":"sp5mcwx3694qb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3694qb","active":true,"emails":[{"value":"sp5mcwx3694qb-ada@example.com","type":"work","primary":true},{"value":"sp5mcwx3694qb-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3694qb","emails":[{"primary":false,"type":"work","value":"sp5mcwx3694qb-ada@example.com"},{"primary":true,"type":"home","value":"sp5mcwx3694qb-home@example.com"}],"externalId":"sp5mcwx3694qb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3694qb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.primary-moves
    url: http://127.0.0.1:38319/scim/v2/Users/f5940c0c-3112-433e-832b-ccd68a948154
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f5940c0c-3112-433e-832b-ccd68a948154","externalId":"sp5mcwx3694qb-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.070Z","lastModified":"2026-12-20T06:34:41.537Z","location":"http://127.0.0.1:38319/scim/v2/Users/f5940c0c-3112-433e-832b-ccd68a948154"},"userName":"sp5mcwx3694qb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3694qb","active":true,"emails":[{"value":"sp5mcwx3694qb-ada@example.com","type":"work","primary":false},{"value":"sp5mcwx3694qb-home@example.com","type":"home","primary":true}]}'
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
      - rfc.value.primary-moves
    url: http://127.0.0.1:38319/scim/v2/Users/f5940c0c-3112-433e-832b-ccd68a948154
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f5940c0c-3112-433e-832b-ccd68a948154","externalId":"sp5mcwx3694qb-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.070Z","lastModified":"2026-12-20T06:34:41.537Z","location":"http://127.0.0.1:38319/scim/v2/Users/f5940c0c-3112-433e-832b-ccd68a948154"},"userName":"sp5mcwx3694qb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3694qb","active":true,"emails":[{"value":"sp5mcwx3694qb-ada@example.com","type":"work","primary":false},{"value":"sp5mcwx3694qb-home@example.com","type":"home","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1df11h","emails":[{"primary":true,"type":"work","value":"sp5mcwx1df11h-ada@example.com"},{"type":"work","value":"sp5mcwx1df11h-lab@example.com"}],"externalId":"sp5mcwx1df11h-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1df11h-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.two-of-one-type
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4b78d42c-3ec3-49d9-a8f0-a6dc7f796bdf","externalId":"sp5mcwx1df11h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.553Z","lastModified":"2026-12-20T06:34:42.553Z","location":"http://127.0.0.1:38319/scim/v2/Users/4b78d42c-3ec3-49d9-a8f0-a6dc7f796bdf"},"userName":"sp5mcwx1df11h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1df11h","active":true,"emails":[{"value":"sp5mcwx1df11h-ada@example.com","type":"work","primary":true},{"value":"sp5mcwx1df11h-lab@example.com","type":"work"}]}'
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
      - rfc.value.two-of-one-type
    url: http://127.0.0.1:38319/scim/v2/Users/4b78d42c-3ec3-49d9-a8f0-a6dc7f796bdf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4b78d42c-3ec3-49d9-a8f0-a6dc7f796bdf","externalId":"sp5mcwx1df11h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.553Z","lastModified":"2026-12-20T06:34:42.553Z","location":"http://127.0.0.1:38319/scim/v2/Users/4b78d42c-3ec3-49d9-a8f0-a6dc7f796bdf"},"userName":"sp5mcwx1df11h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1df11h","active":true,"emails":[{"value":"sp5mcwx1df11h-ada@example.com","type":"work","primary":true},{"value":"sp5mcwx1df11h-lab@example.com","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4if4gv","emails":[{"value":"sp5mcwx4if4gv-plain@example.com"}],"externalId":"sp5mcwx4if4gv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4if4gv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.without-type
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f4c0176d-a804-4385-8354-ec42658604a4","externalId":"sp5mcwx4if4gv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.583Z","lastModified":"2026-12-20T06:34:42.583Z","location":"http://127.0.0.1:38319/scim/v2/Users/f4c0176d-a804-4385-8354-ec42658604a4"},"userName":"sp5mcwx4if4gv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4if4gv","active":true,"emails":[{"value":"sp5mcwx4if4gv-plain@example.com"}]}'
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
      - rfc.value.without-type
    url: http://127.0.0.1:38319/scim/v2/Users/f4c0176d-a804-4385-8354-ec42658604a4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f4c0176d-a804-4385-8354-ec42658604a4","externalId":"sp5mcwx4if4gv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.583Z","lastModified":"2026-12-20T06:34:42.583Z","location":"http://127.0.0.1:38319/scim/v2/Users/f4c0176d-a804-4385-8354-ec42658604a4"},"userName":"sp5mcwx4if4gv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4if4gv","active":true,"emails":[{"value":"sp5mcwx4if4gv-plain@example.com"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
