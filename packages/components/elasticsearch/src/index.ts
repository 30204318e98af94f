export { putElasticsearchHttp } from './put-elasticsearch-http/put-elasticsearch-http.ts';
