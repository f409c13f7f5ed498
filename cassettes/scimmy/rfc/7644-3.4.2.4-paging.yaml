---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxpccah9","emails":[{"primary":true,"type":"work","value":"sp5mcwxpccah9-ada@example.com"}],"externalId":"sp5mcwxpccah9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpccah9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.below-one-skips-nobody
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f853dd5c-e8ff-454e-9ec4-76bef23df70b","externalId":"sp5mcwxpccah9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.812Z","lastModified":"2026-12-20T06:34:40.812Z","location":"http://127.0.0.1:38319/scim/v2/Users/f853dd5c-e8ff-454e-9ec4-76bef23df70b"},"userName":"sp5mcwxpccah9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpccah9","active":true,"emails":[{"value":"sp5mcwxpccah9-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.below-one-skips-nobody
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=0&count=1&filter=userName%20eq%20%22sp5mcwxpccah9-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f853dd5c-e8ff-454e-9ec4-76bef23df70b","externalId":"sp5mcwxpccah9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.812Z","lastModified":"2026-12-20T06:34:40.812Z","location":"http://127.0.0.1:38319/scim/v2/Users/f853dd5c-e8ff-454e-9ec4-76bef23df70b"},"userName":"sp5mcwxpccah9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpccah9","active":true,"emails":[{"value":"sp5mcwxpccah9-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":1}'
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
      - rfc.paging.below-one-skips-nobody
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=-2&count=1&filter=userName%20eq%20%22sp5mcwxpccah9-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f853dd5c-e8ff-454e-9ec4-76bef23df70b","externalId":"sp5mcwxpccah9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.812Z","lastModified":"2026-12-20T06:34:40.812Z","location":"http://127.0.0.1:38319/scim/v2/Users/f853dd5c-e8ff-454e-9ec4-76bef23df70b"},"userName":"sp5mcwxpccah9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpccah9","active":true,"emails":[{"value":"sp5mcwxpccah9-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxfjbi1e","emails":[{"primary":true,"type":"work","value":"sp5mcwxfjbi1e-ada@example.com"}],"externalId":"sp5mcwxfjbi1e-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfjbi1e-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.count-negative
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b01b5441-3881-4753-ba4d-2463274df253","externalId":"sp5mcwxfjbi1e-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.685Z","lastModified":"2026-12-20T06:34:41.685Z","location":"http://127.0.0.1:38319/scim/v2/Users/b01b5441-3881-4753-ba4d-2463274df253"},"userName":"sp5mcwxfjbi1e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxfjbi1e","active":true,"emails":[{"value":"sp5mcwxfjbi1e-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.count-negative
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=1&count=-1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":0,"totalResults":20}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxdkdgj3","emails":[{"primary":true,"type":"work","value":"sp5mcwxdkdgj3-ada@example.com"}],"externalId":"sp5mcwxdkdgj3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdkdgj3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.count-zero
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"18d2d9e6-743b-4917-ac13-791b0510a347","externalId":"sp5mcwxdkdgj3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.684Z","lastModified":"2026-12-20T06:34:41.684Z","location":"http://127.0.0.1:38319/scim/v2/Users/18d2d9e6-743b-4917-ac13-791b0510a347"},"userName":"sp5mcwxdkdgj3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxdkdgj3","active":true,"emails":[{"value":"sp5mcwxdkdgj3-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.count-zero
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=1&count=0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":0,"totalResults":20}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxsvzsx8","emails":[{"primary":true,"type":"work","value":"sp5mcwxsvzsx8-ada@example.com"}],"externalId":"sp5mcwxsvzsx8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsvzsx8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.filter-first
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"730327c6-92b4-4338-84e9-bba725973990","externalId":"sp5mcwxsvzsx8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.796Z","lastModified":"2026-12-20T06:34:40.796Z","location":"http://127.0.0.1:38319/scim/v2/Users/730327c6-92b4-4338-84e9-bba725973990"},"userName":"sp5mcwxsvzsx8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsvzsx8","active":true,"emails":[{"value":"sp5mcwxsvzsx8-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxsvzsx8","emails":[{"primary":true,"type":"work","value":"sp5mcwxsvzsx8-ben@example.com"}],"externalId":"sp5mcwxsvzsx8-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsvzsx8-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.filter-first
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5cacfb89-c0ba-4ea1-abaf-6465a3e5ece0","externalId":"sp5mcwxsvzsx8-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.813Z","lastModified":"2026-12-20T06:34:40.813Z","location":"http://127.0.0.1:38319/scim/v2/Users/5cacfb89-c0ba-4ea1-abaf-6465a3e5ece0"},"userName":"sp5mcwxsvzsx8-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxsvzsx8","active":true,"emails":[{"value":"sp5mcwxsvzsx8-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.filter-first
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=1&count=1&filter=userName%20eq%20%22sp5mcwxsvzsx8-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5cacfb89-c0ba-4ea1-abaf-6465a3e5ece0","externalId":"sp5mcwxsvzsx8-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.813Z","lastModified":"2026-12-20T06:34:40.813Z","location":"http://127.0.0.1:38319/scim/v2/Users/5cacfb89-c0ba-4ea1-abaf-6465a3e5ece0"},"userName":"sp5mcwxsvzsx8-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxsvzsx8","active":true,"emails":[{"value":"sp5mcwxsvzsx8-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":1}'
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
      - rfc.paging.filter-first
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=1&count=1&filter=userName%20eq%20%22sp5mcwxsvzsx8-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"730327c6-92b4-4338-84e9-bba725973990","externalId":"sp5mcwxsvzsx8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.796Z","lastModified":"2026-12-20T06:34:40.796Z","location":"http://127.0.0.1:38319/scim/v2/Users/730327c6-92b4-4338-84e9-bba725973990"},"userName":"sp5mcwxsvzsx8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsvzsx8","active":true,"emails":[{"value":"sp5mcwxsvzsx8-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxna5vou","emails":[{"primary":true,"type":"work","value":"sp5mcwxna5vou-ada@example.com"}],"externalId":"sp5mcwxna5vou-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxna5vou-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.filtered-past-the-end
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"37058ea6-fd3c-40e2-a359-121d48950b32","externalId":"sp5mcwxna5vou-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.687Z","lastModified":"2026-12-20T06:34:41.687Z","location":"http://127.0.0.1:38319/scim/v2/Users/37058ea6-fd3c-40e2-a359-121d48950b32"},"userName":"sp5mcwxna5vou-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxna5vou","active":true,"emails":[{"value":"sp5mcwxna5vou-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.filtered-past-the-end
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=2&count=1&filter=userName%20eq%20%22sp5mcwxna5vou-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"37058ea6-fd3c-40e2-a359-121d48950b32","externalId":"sp5mcwxna5vou-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.687Z","lastModified":"2026-12-20T06:34:41.687Z","location":"http://127.0.0.1:38319/scim/v2/Users/37058ea6-fd3c-40e2-a359-121d48950b32"},"userName":"sp5mcwxna5vou-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxna5vou","active":true,"emails":[{"value":"sp5mcwxna5vou-ada@example.com","type":"work","primary":true}]}],"startIndex":2,"itemsPerPage":1,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One Quill sp5mcwxjv6fop","emails":[{"primary":true,"type":"work","value":"sp5mcwxjv6fop-one@example.com"}],"externalId":"sp5mcwxjv6fop-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjv6fop-one@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.filtered-total
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9e8cb47a-8e65-4bf5-8211-9c24ea437052","externalId":"sp5mcwxjv6fop-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.801Z","lastModified":"2026-12-20T06:34:40.801Z","location":"http://127.0.0.1:38319/scim/v2/Users/9e8cb47a-8e65-4bf5-8211-9c24ea437052"},"userName":"sp5mcwxjv6fop-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxjv6fop","active":true,"emails":[{"value":"sp5mcwxjv6fop-one@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Other Quill sp5mcwxjv6fop","emails":[{"primary":true,"type":"work","value":"sp5mcwxjv6fop-other@example.com"}],"externalId":"sp5mcwxjv6fop-other-ext","name":{"familyName":"Quill","givenName":"Other"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjv6fop-other@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.filtered-total
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"253908c4-cfc5-45c3-be25-23c4d687fc64","externalId":"sp5mcwxjv6fop-other-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.819Z","lastModified":"2026-12-20T06:34:40.819Z","location":"http://127.0.0.1:38319/scim/v2/Users/253908c4-cfc5-45c3-be25-23c4d687fc64"},"userName":"sp5mcwxjv6fop-other@example.com","name":{"familyName":"Quill","givenName":"Other"},"displayName":"Other
      Quill sp5mcwxjv6fop","active":true,"emails":[{"value":"sp5mcwxjv6fop-other@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.filtered-total
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=1&count=2&filter=userName%20eq%20%22sp5mcwxjv6fop-one%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9e8cb47a-8e65-4bf5-8211-9c24ea437052","externalId":"sp5mcwxjv6fop-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.801Z","lastModified":"2026-12-20T06:34:40.801Z","location":"http://127.0.0.1:38319/scim/v2/Users/9e8cb47a-8e65-4bf5-8211-9c24ea437052"},"userName":"sp5mcwxjv6fop-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxjv6fop","active":true,"emails":[{"value":"sp5mcwxjv6fop-one@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":2,"totalResults":1}'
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
      - rfc.paging.filtered-total
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=1&count=2&filter=userName%20eq%20%22sp5mcwxjv6fop%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":2,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxrxacg9-one","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-filtered-total
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"030daca5-11cb-4ec5-93c1-7e638273aece","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.803Z","lastModified":"2026-12-20T06:34:40.803Z","location":"http://127.0.0.1:38319/scim/v2/Groups/030daca5-11cb-4ec5-93c1-7e638273aece"},"displayName":"sp5mcwxrxacg9-one"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxrxacg9-other","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-filtered-total
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c1c0a2ca-f507-4757-a489-c76fe62d974e","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.821Z","lastModified":"2026-12-20T06:34:40.821Z","location":"http://127.0.0.1:38319/scim/v2/Groups/c1c0a2ca-f507-4757-a489-c76fe62d974e"},"displayName":"sp5mcwxrxacg9-other"}'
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
      - rfc.paging.group-filtered-total
    url: http://127.0.0.1:38319/scim/v2/Groups?startIndex=1&count=2&filter=displayName%20eq%20%22sp5mcwxrxacg9-one%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"030daca5-11cb-4ec5-93c1-7e638273aece","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.803Z","lastModified":"2026-12-20T06:34:40.803Z","location":"http://127.0.0.1:38319/scim/v2/Groups/030daca5-11cb-4ec5-93c1-7e638273aece"},"displayName":"sp5mcwxrxacg9-one"}],"startIndex":1,"itemsPerPage":2,"totalResults":1}'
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
      - rfc.paging.group-filtered-total
    url: http://127.0.0.1:38319/scim/v2/Groups?startIndex=1&count=2&filter=displayName%20eq%20%22sp5mcwxrxacg9%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":2,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxu6m21a-one","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-last-page
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d5ec4699-a9f9-43aa-a153-342304a4d46b","meta":{"resourceType":"Group","created":"2026-12-20T06:34:47.761Z","lastModified":"2026-12-20T06:34:47.761Z","location":"http://127.0.0.1:38319/scim/v2/Groups/d5ec4699-a9f9-43aa-a153-342304a4d46b"},"displayName":"sp5mcwxu6m21a-one"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxu6m21a-two","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-last-page
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1406c53a-15e2-4569-9c77-c65c19cc03d8","meta":{"resourceType":"Group","created":"2026-12-20T06:34:47.768Z","lastModified":"2026-12-20T06:34:47.768Z","location":"http://127.0.0.1:38319/scim/v2/Groups/1406c53a-15e2-4569-9c77-c65c19cc03d8"},"displayName":"sp5mcwxu6m21a-two"}'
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
      - rfc.paging.group-last-page
    url: http://127.0.0.1:38319/scim/v2/Groups?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d5ec4699-a9f9-43aa-a153-342304a4d46b","meta":{"resourceType":"Group","created":"2026-12-20T06:34:47.761Z","lastModified":"2026-12-20T06:34:47.761Z","location":"http://127.0.0.1:38319/scim/v2/Groups/d5ec4699-a9f9-43aa-a153-342304a4d46b"},"displayName":"sp5mcwxu6m21a-one"}],"startIndex":1,"itemsPerPage":1,"totalResults":2}'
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
      - rfc.paging.group-last-page
    url: http://127.0.0.1:38319/scim/v2/Groups?startIndex=2&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1406c53a-15e2-4569-9c77-c65c19cc03d8","meta":{"resourceType":"Group","created":"2026-12-20T06:34:47.768Z","lastModified":"2026-12-20T06:34:47.768Z","location":"http://127.0.0.1:38319/scim/v2/Groups/1406c53a-15e2-4569-9c77-c65c19cc03d8"},"displayName":"sp5mcwxu6m21a-two"}],"startIndex":2,"itemsPerPage":2,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxc88agw-one","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-total
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7e974a14-a0c5-43af-b665-ea0e8ecd8378","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.608Z","lastModified":"2026-12-20T06:34:44.608Z","location":"http://127.0.0.1:38319/scim/v2/Groups/7e974a14-a0c5-43af-b665-ea0e8ecd8378"},"displayName":"sp5mcwxc88agw-one"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxc88agw-two","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-total
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bf8db4f8-f9a3-45d5-aa3a-3ffb8fef2dad","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.638Z","lastModified":"2026-12-20T06:34:44.638Z","location":"http://127.0.0.1:38319/scim/v2/Groups/bf8db4f8-f9a3-45d5-aa3a-3ffb8fef2dad"},"displayName":"sp5mcwxc88agw-two"}'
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
      - rfc.paging.group-total
    url: http://127.0.0.1:38319/scim/v2/Groups?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7e974a14-a0c5-43af-b665-ea0e8ecd8378","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.608Z","lastModified":"2026-12-20T06:34:44.608Z","location":"http://127.0.0.1:38319/scim/v2/Groups/7e974a14-a0c5-43af-b665-ea0e8ecd8378"},"displayName":"sp5mcwxc88agw-one"}],"startIndex":1,"itemsPerPage":1,"totalResults":5}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx88mhlv-crowd3","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-walk
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f36149d5-9c28-4836-9bdd-5a5549b8e0b9","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.700Z","lastModified":"2026-12-20T06:34:41.700Z","location":"http://127.0.0.1:38319/scim/v2/Groups/f36149d5-9c28-4836-9bdd-5a5549b8e0b9"},"displayName":"sp5mcwx88mhlv-crowd3"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx88mhlv-crowd1","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-walk
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e4a5d7b5-054c-447e-9e4a-ec28dc505861","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.742Z","lastModified":"2026-12-20T06:34:41.742Z","location":"http://127.0.0.1:38319/scim/v2/Groups/e4a5d7b5-054c-447e-9e4a-ec28dc505861"},"displayName":"sp5mcwx88mhlv-crowd1"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx88mhlv-crowd2","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-walk
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"006d0d2b-4a9c-4894-b4a5-dc9ba9fafdac","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.765Z","lastModified":"2026-12-20T06:34:41.765Z","location":"http://127.0.0.1:38319/scim/v2/Groups/006d0d2b-4a9c-4894-b4a5-dc9ba9fafdac"},"displayName":"sp5mcwx88mhlv-crowd2"}'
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
      - rfc.paging.group-walk
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f36149d5-9c28-4836-9bdd-5a5549b8e0b9","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.700Z","lastModified":"2026-12-20T06:34:41.700Z","location":"http://127.0.0.1:38319/scim/v2/Groups/f36149d5-9c28-4836-9bdd-5a5549b8e0b9"},"displayName":"sp5mcwx88mhlv-crowd3"}],"startIndex":1,"itemsPerPage":1,"totalResults":3}'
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
      - rfc.paging.group-walk
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=2&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e4a5d7b5-054c-447e-9e4a-ec28dc505861","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.742Z","lastModified":"2026-12-20T06:34:41.742Z","location":"http://127.0.0.1:38319/scim/v2/Groups/e4a5d7b5-054c-447e-9e4a-ec28dc505861"},"displayName":"sp5mcwx88mhlv-crowd1"}],"startIndex":2,"itemsPerPage":1,"totalResults":3}'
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
      - rfc.paging.group-walk
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=3&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"006d0d2b-4a9c-4894-b4a5-dc9ba9fafdac","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.765Z","lastModified":"2026-12-20T06:34:41.765Z","location":"http://127.0.0.1:38319/scim/v2/Groups/006d0d2b-4a9c-4894-b4a5-dc9ba9fafdac"},"displayName":"sp5mcwx88mhlv-crowd2"}],"startIndex":3,"itemsPerPage":1,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One Quill sp5mcwx492gl5","emails":[{"primary":true,"type":"work","value":"sp5mcwx492gl5-one@example.com"}],"externalId":"sp5mcwx492gl5-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx492gl5-one@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.last-page
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9620b668-32fb-4fd3-8644-0cb99d90df93","externalId":"sp5mcwx492gl5-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.759Z","lastModified":"2026-12-20T06:34:47.759Z","location":"http://127.0.0.1:38319/scim/v2/Users/9620b668-32fb-4fd3-8644-0cb99d90df93"},"userName":"sp5mcwx492gl5-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwx492gl5","active":true,"emails":[{"value":"sp5mcwx492gl5-one@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Two Quill sp5mcwx492gl5","emails":[{"primary":true,"type":"work","value":"sp5mcwx492gl5-two@example.com"}],"externalId":"sp5mcwx492gl5-two-ext","name":{"familyName":"Quill","givenName":"Two"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx492gl5-two@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.last-page
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5ee61ad4-1758-4fab-a421-b1ca52fe6b8f","externalId":"sp5mcwx492gl5-two-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.766Z","lastModified":"2026-12-20T06:34:47.766Z","location":"http://127.0.0.1:38319/scim/v2/Users/5ee61ad4-1758-4fab-a421-b1ca52fe6b8f"},"userName":"sp5mcwx492gl5-two@example.com","name":{"familyName":"Quill","givenName":"Two"},"displayName":"Two
      Quill sp5mcwx492gl5","active":true,"emails":[{"value":"sp5mcwx492gl5-two@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.last-page
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4a63fb89-a47a-458b-b3bb-f7b98cb3ab26","externalId":"sp5mcwxotdfc7-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.752Z","lastModified":"2026-12-20T06:34:47.752Z","location":"http://127.0.0.1:38319/scim/v2/Users/4a63fb89-a47a-458b-b3bb-f7b98cb3ab26"},"userName":"sp5mcwxotdfc7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxotdfc7","active":true,"emails":[{"value":"sp5mcwxotdfc7-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":10}'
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
      - rfc.paging.last-page
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=10&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb4bb688-3ead-42b9-bd67-e20173d21823","externalId":"sp5mcwxqxesz9-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.770Z","lastModified":"2026-12-20T06:34:47.770Z","location":"http://127.0.0.1:38319/scim/v2/Users/bb4bb688-3ead-42b9-bd67-e20173d21823"},"userName":"sp5mcwxqxesz9-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-cy@example.com","type":"work","primary":true}]}],"startIndex":10,"itemsPerPage":2,"totalResults":10}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxqxesz9","emails":[{"primary":true,"type":"work","value":"sp5mcwxqxesz9-ada@example.com"}],"externalId":"sp5mcwxqxesz9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqxesz9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.no-overlap
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"85b0cf31-ac9a-4fd9-a2a4-4c513f62d37b","externalId":"sp5mcwxqxesz9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.757Z","lastModified":"2026-12-20T06:34:47.757Z","location":"http://127.0.0.1:38319/scim/v2/Users/85b0cf31-ac9a-4fd9-a2a4-4c513f62d37b"},"userName":"sp5mcwxqxesz9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxqxesz9","emails":[{"primary":true,"type":"work","value":"sp5mcwxqxesz9-ben@example.com"}],"externalId":"sp5mcwxqxesz9-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqxesz9-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.no-overlap
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d7e4bf1a-b13a-4a76-9ac2-abc0b9f720fa","externalId":"sp5mcwxqxesz9-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.765Z","lastModified":"2026-12-20T06:34:47.765Z","location":"http://127.0.0.1:38319/scim/v2/Users/d7e4bf1a-b13a-4a76-9ac2-abc0b9f720fa"},"userName":"sp5mcwxqxesz9-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxqxesz9","emails":[{"primary":true,"type":"work","value":"sp5mcwxqxesz9-cy@example.com"}],"externalId":"sp5mcwxqxesz9-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqxesz9-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.no-overlap
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb4bb688-3ead-42b9-bd67-e20173d21823","externalId":"sp5mcwxqxesz9-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.770Z","lastModified":"2026-12-20T06:34:47.770Z","location":"http://127.0.0.1:38319/scim/v2/Users/bb4bb688-3ead-42b9-bd67-e20173d21823"},"userName":"sp5mcwxqxesz9-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-cy@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.no-overlap
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=1&count=3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4a63fb89-a47a-458b-b3bb-f7b98cb3ab26","externalId":"sp5mcwxotdfc7-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.752Z","lastModified":"2026-12-20T06:34:47.752Z","location":"http://127.0.0.1:38319/scim/v2/Users/4a63fb89-a47a-458b-b3bb-f7b98cb3ab26"},"userName":"sp5mcwxotdfc7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxotdfc7","active":true,"emails":[{"value":"sp5mcwxotdfc7-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a1d5e5d6-86fc-4328-b0d7-b10c2affe058","externalId":"sp5mcwx1ja69m-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.753Z","lastModified":"2026-12-20T06:34:47.753Z","location":"http://127.0.0.1:38319/scim/v2/Users/a1d5e5d6-86fc-4328-b0d7-b10c2affe058"},"userName":"sp5mcwx1ja69m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1ja69m","active":true,"emails":[{"value":"sp5mcwx1ja69m-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"85b0cf31-ac9a-4fd9-a2a4-4c513f62d37b","externalId":"sp5mcwxqxesz9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.757Z","lastModified":"2026-12-20T06:34:47.757Z","location":"http://127.0.0.1:38319/scim/v2/Users/85b0cf31-ac9a-4fd9-a2a4-4c513f62d37b"},"userName":"sp5mcwxqxesz9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":3,"totalResults":10}'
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
      - rfc.paging.no-overlap
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=2&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a1d5e5d6-86fc-4328-b0d7-b10c2affe058","externalId":"sp5mcwx1ja69m-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.753Z","lastModified":"2026-12-20T06:34:47.753Z","location":"http://127.0.0.1:38319/scim/v2/Users/a1d5e5d6-86fc-4328-b0d7-b10c2affe058"},"userName":"sp5mcwx1ja69m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1ja69m","active":true,"emails":[{"value":"sp5mcwx1ja69m-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"85b0cf31-ac9a-4fd9-a2a4-4c513f62d37b","externalId":"sp5mcwxqxesz9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.757Z","lastModified":"2026-12-20T06:34:47.757Z","location":"http://127.0.0.1:38319/scim/v2/Users/85b0cf31-ac9a-4fd9-a2a4-4c513f62d37b"},"userName":"sp5mcwxqxesz9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ada@example.com","type":"work","primary":true}]}],"startIndex":2,"itemsPerPage":2,"totalResults":10}'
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
      - rfc.paging.no-overlap
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=3&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"85b0cf31-ac9a-4fd9-a2a4-4c513f62d37b","externalId":"sp5mcwxqxesz9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.757Z","lastModified":"2026-12-20T06:34:47.757Z","location":"http://127.0.0.1:38319/scim/v2/Users/85b0cf31-ac9a-4fd9-a2a4-4c513f62d37b"},"userName":"sp5mcwxqxesz9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ada@example.com","type":"work","primary":true}]}],"startIndex":3,"itemsPerPage":1,"totalResults":10}'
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
      - rfc.paging.not-a-number
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=second&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fc28f512-fb6a-408c-9c07-35dca210ba2e","externalId":"sp5mcwxhs1n40-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.593Z","lastModified":"2026-12-20T06:34:47.666Z","location":"http://127.0.0.1:38319/scim/v2/Users/fc28f512-fb6a-408c-9c07-35dca210ba2e"},"userName":"sp5mcwxhs1n40-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhs1n40","active":true,"emails":[{"value":"sp5mcwxhs1n40-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxhs1n40-home@example.com","type":"home"}]}],"startIndex":1,"itemsPerPage":1,"totalResults":8}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxotdfc7","emails":[{"primary":true,"type":"work","value":"sp5mcwxotdfc7-ada@example.com"}],"externalId":"sp5mcwxotdfc7-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxotdfc7-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.past-the-end
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4a63fb89-a47a-458b-b3bb-f7b98cb3ab26","externalId":"sp5mcwxotdfc7-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.752Z","lastModified":"2026-12-20T06:34:47.752Z","location":"http://127.0.0.1:38319/scim/v2/Users/4a63fb89-a47a-458b-b3bb-f7b98cb3ab26"},"userName":"sp5mcwxotdfc7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxotdfc7","active":true,"emails":[{"value":"sp5mcwxotdfc7-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.past-the-end
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4a63fb89-a47a-458b-b3bb-f7b98cb3ab26","externalId":"sp5mcwxotdfc7-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.752Z","lastModified":"2026-12-20T06:34:47.752Z","location":"http://127.0.0.1:38319/scim/v2/Users/4a63fb89-a47a-458b-b3bb-f7b98cb3ab26"},"userName":"sp5mcwxotdfc7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxotdfc7","active":true,"emails":[{"value":"sp5mcwxotdfc7-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":10}'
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
      - rfc.paging.past-the-end
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=11&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4a63fb89-a47a-458b-b3bb-f7b98cb3ab26","externalId":"sp5mcwxotdfc7-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.752Z","lastModified":"2026-12-20T06:34:47.752Z","location":"http://127.0.0.1:38319/scim/v2/Users/4a63fb89-a47a-458b-b3bb-f7b98cb3ab26"},"userName":"sp5mcwxotdfc7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxotdfc7","active":true,"emails":[{"value":"sp5mcwxotdfc7-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a1d5e5d6-86fc-4328-b0d7-b10c2affe058","externalId":"sp5mcwx1ja69m-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.753Z","lastModified":"2026-12-20T06:34:47.753Z","location":"http://127.0.0.1:38319/scim/v2/Users/a1d5e5d6-86fc-4328-b0d7-b10c2affe058"},"userName":"sp5mcwx1ja69m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1ja69m","active":true,"emails":[{"value":"sp5mcwx1ja69m-ada@example.com","type":"work","primary":true}]}],"startIndex":11,"itemsPerPage":2,"totalResults":10}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxh1khj8","emails":[{"primary":true,"type":"work","value":"sp5mcwxh1khj8-ada@example.com"}],"externalId":"sp5mcwxh1khj8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxh1khj8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.second-page
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b1bac3f0-15c4-469b-a81b-df58fb0da76a","externalId":"sp5mcwxh1khj8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.762Z","lastModified":"2026-12-20T06:34:47.762Z","location":"http://127.0.0.1:38319/scim/v2/Users/b1bac3f0-15c4-469b-a81b-df58fb0da76a"},"userName":"sp5mcwxh1khj8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxh1khj8","active":true,"emails":[{"value":"sp5mcwxh1khj8-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxh1khj8","emails":[{"primary":true,"type":"work","value":"sp5mcwxh1khj8-ben@example.com"}],"externalId":"sp5mcwxh1khj8-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxh1khj8-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.second-page
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2708b540-78e8-4a97-ac64-c1cf12210532","externalId":"sp5mcwxh1khj8-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.769Z","lastModified":"2026-12-20T06:34:47.769Z","location":"http://127.0.0.1:38319/scim/v2/Users/2708b540-78e8-4a97-ac64-c1cf12210532"},"userName":"sp5mcwxh1khj8-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxh1khj8","active":true,"emails":[{"value":"sp5mcwxh1khj8-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.second-page
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4a63fb89-a47a-458b-b3bb-f7b98cb3ab26","externalId":"sp5mcwxotdfc7-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.752Z","lastModified":"2026-12-20T06:34:47.752Z","location":"http://127.0.0.1:38319/scim/v2/Users/4a63fb89-a47a-458b-b3bb-f7b98cb3ab26"},"userName":"sp5mcwxotdfc7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxotdfc7","active":true,"emails":[{"value":"sp5mcwxotdfc7-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":10}'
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
      - rfc.paging.second-page
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=2&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a1d5e5d6-86fc-4328-b0d7-b10c2affe058","externalId":"sp5mcwx1ja69m-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.753Z","lastModified":"2026-12-20T06:34:47.753Z","location":"http://127.0.0.1:38319/scim/v2/Users/a1d5e5d6-86fc-4328-b0d7-b10c2affe058"},"userName":"sp5mcwx1ja69m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1ja69m","active":true,"emails":[{"value":"sp5mcwx1ja69m-ada@example.com","type":"work","primary":true}]}],"startIndex":2,"itemsPerPage":1,"totalResults":10}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxksljjt","emails":[{"primary":true,"type":"work","value":"sp5mcwxksljjt-ada@example.com"}],"externalId":"sp5mcwxksljjt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxksljjt-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.start-index-negative
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"14521e79-0e89-4270-be5a-a670b86d3628","externalId":"sp5mcwxksljjt-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.679Z","lastModified":"2026-12-20T06:34:41.679Z","location":"http://127.0.0.1:38319/scim/v2/Users/14521e79-0e89-4270-be5a-a670b86d3628"},"userName":"sp5mcwxksljjt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxksljjt","active":true,"emails":[{"value":"sp5mcwxksljjt-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.start-index-negative
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=-2&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1ae439a8-81d7-49d4-b5f3-77508436819d","externalId":"sp5mcwx4rki3q-boss-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.534Z","lastModified":"2026-12-20T06:34:41.534Z","location":"http://127.0.0.1:38319/scim/v2/Users/1ae439a8-81d7-49d4-b5f3-77508436819d"},"userName":"sp5mcwx4rki3q-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
      Quill sp5mcwx4rki3q","active":true,"emails":[{"value":"sp5mcwx4rki3q-boss@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":22}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx8wln3k","emails":[{"primary":true,"type":"work","value":"sp5mcwx8wln3k-ada@example.com"}],"externalId":"sp5mcwx8wln3k-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8wln3k-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.start-index-zero
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0c9b6ee9-61c1-4077-9a7a-ce90b16e8edd","externalId":"sp5mcwx8wln3k-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.677Z","lastModified":"2026-12-20T06:34:41.677Z","location":"http://127.0.0.1:38319/scim/v2/Users/0c9b6ee9-61c1-4077-9a7a-ce90b16e8edd"},"userName":"sp5mcwx8wln3k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8wln3k","active":true,"emails":[{"value":"sp5mcwx8wln3k-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.start-index-zero
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=0&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1ae439a8-81d7-49d4-b5f3-77508436819d","externalId":"sp5mcwx4rki3q-boss-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.534Z","lastModified":"2026-12-20T06:34:41.534Z","location":"http://127.0.0.1:38319/scim/v2/Users/1ae439a8-81d7-49d4-b5f3-77508436819d"},"userName":"sp5mcwx4rki3q-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
      Quill sp5mcwx4rki3q","active":true,"emails":[{"value":"sp5mcwx4rki3q-boss@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":22}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One Quill sp5mcwxirwevl","emails":[{"primary":true,"type":"work","value":"sp5mcwxirwevl-one@example.com"}],"externalId":"sp5mcwxirwevl-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxirwevl-one@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.total
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d8aaa89f-581f-48c7-9d0e-9ba79360119c","externalId":"sp5mcwxirwevl-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.558Z","lastModified":"2026-12-20T06:34:44.558Z","location":"http://127.0.0.1:38319/scim/v2/Users/d8aaa89f-581f-48c7-9d0e-9ba79360119c"},"userName":"sp5mcwxirwevl-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxirwevl","active":true,"emails":[{"value":"sp5mcwxirwevl-one@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Two Quill sp5mcwxirwevl","emails":[{"primary":true,"type":"work","value":"sp5mcwxirwevl-two@example.com"}],"externalId":"sp5mcwxirwevl-two-ext","name":{"familyName":"Quill","givenName":"Two"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxirwevl-two@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.total
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e807a71c-330c-4613-8898-06b4dcf9c1c4","externalId":"sp5mcwxirwevl-two-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.616Z","lastModified":"2026-12-20T06:34:44.616Z","location":"http://127.0.0.1:38319/scim/v2/Users/e807a71c-330c-4613-8898-06b4dcf9c1c4"},"userName":"sp5mcwxirwevl-two@example.com","name":{"familyName":"Quill","givenName":"Two"},"displayName":"Two
      Quill sp5mcwxirwevl","active":true,"emails":[{"value":"sp5mcwxirwevl-two@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.total
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cab02363-aaa1-481b-9553-07194a566459","externalId":"sp5mcwxz0l2ah-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.118Z","lastModified":"2026-12-20T06:34:44.118Z","location":"http://127.0.0.1:38319/scim/v2/Users/cab02363-aaa1-481b-9553-07194a566459"},"userName":"sp5mcwxz0l2ah-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":26}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd3 Quill sp5mcwxrzg4tg","emails":[{"primary":true,"type":"work","value":"sp5mcwxrzg4tg-crowd3@example.com"}],"externalId":"sp5mcwxrzg4tg-crowd3-ext","name":{"familyName":"Quill","givenName":"Crowd3"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrzg4tg-crowd3@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.walk
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a4f623be-dd6e-4930-a7b5-48cc09349970","externalId":"sp5mcwxrzg4tg-crowd3-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.694Z","lastModified":"2026-12-20T06:34:41.694Z","location":"http://127.0.0.1:38319/scim/v2/Users/a4f623be-dd6e-4930-a7b5-48cc09349970"},"userName":"sp5mcwxrzg4tg-crowd3@example.com","name":{"familyName":"Quill","givenName":"Crowd3"},"displayName":"Crowd3
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd3@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd1 Quill sp5mcwxrzg4tg","emails":[{"primary":true,"type":"work","value":"sp5mcwxrzg4tg-crowd1@example.com"}],"externalId":"sp5mcwxrzg4tg-crowd1-ext","name":{"familyName":"Quill","givenName":"Crowd1"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrzg4tg-crowd1@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.walk
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1159546a-fbed-456e-a61b-fc7fadde6d79","externalId":"sp5mcwxrzg4tg-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.740Z","lastModified":"2026-12-20T06:34:41.740Z","location":"http://127.0.0.1:38319/scim/v2/Users/1159546a-fbed-456e-a61b-fc7fadde6d79"},"userName":"sp5mcwxrzg4tg-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd1@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd2 Quill sp5mcwxrzg4tg","emails":[{"primary":true,"type":"work","value":"sp5mcwxrzg4tg-crowd2@example.com"}],"externalId":"sp5mcwxrzg4tg-crowd2-ext","name":{"familyName":"Quill","givenName":"Crowd2"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrzg4tg-crowd2@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.walk
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0738a945-10c5-442c-937e-eda49e8d50b6","externalId":"sp5mcwxrzg4tg-crowd2-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.741Z","lastModified":"2026-12-20T06:34:41.741Z","location":"http://127.0.0.1:38319/scim/v2/Users/0738a945-10c5-442c-937e-eda49e8d50b6"},"userName":"sp5mcwxrzg4tg-crowd2@example.com","name":{"familyName":"Quill","givenName":"Crowd2"},"displayName":"Crowd2
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd2@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.walk
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a4f623be-dd6e-4930-a7b5-48cc09349970","externalId":"sp5mcwxrzg4tg-crowd3-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.694Z","lastModified":"2026-12-20T06:34:41.694Z","location":"http://127.0.0.1:38319/scim/v2/Users/a4f623be-dd6e-4930-a7b5-48cc09349970"},"userName":"sp5mcwxrzg4tg-crowd3@example.com","name":{"familyName":"Quill","givenName":"Crowd3"},"displayName":"Crowd3
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd3@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":3}'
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
      - rfc.paging.walk
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=2&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1159546a-fbed-456e-a61b-fc7fadde6d79","externalId":"sp5mcwxrzg4tg-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.740Z","lastModified":"2026-12-20T06:34:41.740Z","location":"http://127.0.0.1:38319/scim/v2/Users/1159546a-fbed-456e-a61b-fc7fadde6d79"},"userName":"sp5mcwxrzg4tg-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd1@example.com","type":"work","primary":true}]}],"startIndex":2,"itemsPerPage":1,"totalResults":3}'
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
      - rfc.paging.walk
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=3&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0738a945-10c5-442c-937e-eda49e8d50b6","externalId":"sp5mcwxrzg4tg-crowd2-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.741Z","lastModified":"2026-12-20T06:34:41.741Z","location":"http://127.0.0.1:38319/scim/v2/Users/0738a945-10c5-442c-937e-eda49e8d50b6"},"userName":"sp5mcwxrzg4tg-crowd2@example.com","name":{"familyName":"Quill","givenName":"Crowd2"},"displayName":"Crowd2
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd2@example.com","type":"work","primary":true}]}],"startIndex":3,"itemsPerPage":1,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx96rztc","emails":[{"primary":true,"type":"work","value":"sp5mcwx96rztc-ada@example.com"}],"externalId":"sp5mcwx96rztc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx96rztc-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.items-per-page
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dafd0868-1933-4e01-b5d9-0e8f955bd60d","externalId":"sp5mcwx96rztc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.544Z","lastModified":"2026-12-20T06:34:44.544Z","location":"http://127.0.0.1:38319/scim/v2/Users/dafd0868-1933-4e01-b5d9-0e8f955bd60d"},"userName":"sp5mcwx96rztc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx96rztc","active":true,"emails":[{"value":"sp5mcwx96rztc-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.response.items-per-page
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=1&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"08742816-cf62-4001-8dc9-cf1ad9fe1994","externalId":"sp5mcwxcwe763-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.992Z","lastModified":"2026-12-20T06:34:43.992Z","location":"http://127.0.0.1:38319/scim/v2/Users/08742816-cf62-4001-8dc9-cf1ad9fe1994"},"userName":"sp5mcwxcwe763-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxcwe763","active":true,"emails":[{"value":"sp5mcwxcwe763-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a9a761ce-8a50-41cb-8e8e-41522b6b0276","externalId":"sp5mcwxyjm6te-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.108Z","lastModified":"2026-12-20T06:34:44.108Z","location":"http://127.0.0.1:38319/scim/v2/Users/a9a761ce-8a50-41cb-8e8e-41522b6b0276"},"userName":"sp5mcwxyjm6te-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxyjm6te","active":true,"emails":[{"value":"sp5mcwxyjm6te-one@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":2,"totalResults":28}'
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
      - rfc.response.items-per-page
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=1&count=50&filter=userName%20eq%20%22sp5mcwx96rztc-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dafd0868-1933-4e01-b5d9-0e8f955bd60d","externalId":"sp5mcwx96rztc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.544Z","lastModified":"2026-12-20T06:34:44.544Z","location":"http://127.0.0.1:38319/scim/v2/Users/dafd0868-1933-4e01-b5d9-0e8f955bd60d"},"userName":"sp5mcwx96rztc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx96rztc","active":true,"emails":[{"value":"sp5mcwx96rztc-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":50,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxzzq5v1","emails":[{"primary":true,"type":"work","value":"sp5mcwxzzq5v1-ada@example.com"}],"externalId":"sp5mcwxzzq5v1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzzq5v1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.page-size
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4c8fe303-bc88-4d05-87f3-b8217c2f78ab","externalId":"sp5mcwxzzq5v1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.392Z","lastModified":"2026-12-20T06:34:47.392Z","location":"http://127.0.0.1:38319/scim/v2/Users/4c8fe303-bc88-4d05-87f3-b8217c2f78ab"},"userName":"sp5mcwxzzq5v1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzzq5v1","active":true,"emails":[{"value":"sp5mcwxzzq5v1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxzzq5v1","emails":[{"primary":true,"type":"work","value":"sp5mcwxzzq5v1-ben@example.com"}],"externalId":"sp5mcwxzzq5v1-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzzq5v1-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.page-size
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"90b795b3-ef2f-40ef-a6d9-ba90c3d7aad0","externalId":"sp5mcwxzzq5v1-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.417Z","lastModified":"2026-12-20T06:34:47.417Z","location":"http://127.0.0.1:38319/scim/v2/Users/90b795b3-ef2f-40ef-a6d9-ba90c3d7aad0"},"userName":"sp5mcwxzzq5v1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxzzq5v1","active":true,"emails":[{"value":"sp5mcwxzzq5v1-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.response.page-size
    url: http://127.0.0.1:38319/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"14e6df58-5854-48dc-aacc-6416e0b737a2","externalId":"sp5mcwxkc78kj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.355Z","lastModified":"2026-12-20T06:34:47.355Z","location":"http://127.0.0.1:38319/scim/v2/Users/14e6df58-5854-48dc-aacc-6416e0b737a2"},"userName":"sp5mcwxkc78kj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkc78kj","active":true,"emails":[{"value":"sp5mcwxkc78kj-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":22}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
